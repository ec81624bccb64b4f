import fc from "fast-check";
import { expect, test } from "vitest";
import { indentJson, textDiff } from "./diff.js";

test("JSON is indented as JSON.stringify would, however it was spaced", () => {
  const property = fc.property(fc.jsonValue(), fc.constantFrom(0, 1, "\t"), (value, space) => {
    expect(indentJson(JSON.stringify(value, null, space))).toBe(JSON.stringify(value, null, 2));
  });
  fc.assert(property, { seed: 1 });
  expect(indentJson("{not json}")).toBeUndefined();
});

test("a diff shows a change of line ending, and one far along a line", () => {
  expect(textDiff("a\r\nb", "a\nb").text).toContain("<del>- a<mark>\\u000d</mark></del>");
  const { text } = textDiff(`${"x".repeat(9000)}<old>`, `${"x".repeat(9000)}<new>`);
  expect(text).toContain("x&#60;<mark>new</mark>&#62;</ins>");
  expect(text.length).toBeLessThan(500);
});

test("a long diff says what it leaves out", () => {
  const lines = (word) => Array.from({ length: 1000 }, (_, i) => `${word} ${i}`).join("\n");
  expect(textDiff(lines("old"), lines("new")).text).toContain("… 800 more lines");
});
