import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { align } from "../print/align.js";
import { compareKeySets } from "./key-sets.js";
import { matches } from "./matches.js";

const settings = { seed: 1, numRuns: 300 };

test("compares values from another realm", () => {
  const foreign = runInNewContext("({ list: [/^a/, new Date(5), Uint8Array.of(1)], inner: { n: 1 } })");
  expect(matches({ list: ["ab", new Date(5), Buffer.of(1)], inner: { n: 1 } }, foreign)).toBe(true);
  expect(matches({ list: ["ab", new Date(5), Buffer.of(2)], inner: { n: 1 } }, foreign)).toBe(false);
});

test("treats __proto__ as an ordinary key", () => {
  expect(matches({}, JSON.parse('{"__proto__":{}}'))).toBe(false);
  expect(matches(JSON.parse('{"__proto__":1}'), JSON.parse('{"__proto__":1}'))).toBe(true);
});

test("a JSON value matches its copy, and not a list around it", () => {
  const holds = (value) => matches(value, JSON.parse(JSON.stringify(value))) && !matches(value, [value]);
  fc.assert(fc.property(fc.jsonValue(), holds), settings);
});

test("patterns match a set of keys exactly when some order of them does", () => {
  const keys = ["a", "b", "c", "d"];
  const fits = (left, [pattern, ...rest]) =>
    pattern
      ? left.some(
          (key) =>
            pattern.test(key) &&
            fits(
              left.filter((other) => other !== key),
              rest,
            ),
        )
      : true;
  const pattern = fc.subarray(keys, { minLength: 1 }).map((some) => new RegExp(some.join("|")));
  const agrees = (patterns) => (compareKeySets(keys, patterns).lines.length === 0) === fits(keys, patterns);
  fc.assert(fc.property(fc.array(pattern, { minLength: 4, maxLength: 4 }), agrees), settings);
});

test("a diff holds both texts whole", () => {
  const lines = fc.array(fc.constantFrom("a", "b", "c"));
  fc.assert(
    fc.property(lines, lines, (expected, actual) => {
      const without = (sign) =>
        align(expected, actual).flatMap((run) => (run.sign === sign ? [] : run.lines));
      expect([without("+"), without("-")]).toEqual([expected, actual]);
    }),
    settings,
  );
});
