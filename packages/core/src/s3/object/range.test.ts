import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzRun } from "../../../test/support/fuzz.js";
import { parseRange } from "./range.js";

const SETTINGS = fuzzRun(1, 3000);

function outcome(range, size) {
  try {
    return parseRange(range, size);
  } catch (error) {
    return `${error.status} ${error.code}`;
  }
}

test("a range picks the bytes that a walk over the object picks", () => {
  const bound = fc.oneof(fc.constant(""), fc.nat(12).map(String), fc.bigInt(0n, 10n ** 30n).map(String));
  const property = fc.property(bound, bound, fc.nat(10), (first, last, size) => {
    const isIgnored = (!first && !last) || (first && last && BigInt(last) < BigInt(first));
    const picked = [...Array(size).keys()].filter((at) =>
      first ? at >= BigInt(first) && (!last || at <= BigInt(last)) : size - at <= BigInt(last),
    );
    const span = picked.length > 0 ? { start: picked[0], end: picked.at(-1) + 1 } : "416 InvalidRange";
    expect(outcome(`bytes=${first}-${last}`, size)).toEqual(isIgnored ? undefined : span);
  });
  fc.assert(property, SETTINGS);
});

test("any text is ignored, refused or a span inside the object", () => {
  const known = fc.constantFrom(
    ..."bytes= - - , 0 1 7 00 1e1 . + ٣ =".split(" "),
    " ",
    "\n",
    "9".repeat(400),
  );
  const pieces = fc.array(fc.oneof({ weight: 9, arbitrary: known }, fc.string({ unit: "binary" })), {
    maxLength: 4,
  });
  const seen = new Set();
  const property = fc.property(pieces, fc.nat(10), (pieces, size) => {
    const span = outcome(`bytes=${pieces.join("")}`, size);
    const isInside = span?.start >= 0 && span.start < span.end && span.end <= size;
    seen.add(isInside && Number.isInteger(span.start + span.end) ? "inside" : span);
  });
  fc.assert(property, SETTINGS);
  expect(seen).toEqual(new Set([undefined, "416 InvalidRange", "inside"]));
});
