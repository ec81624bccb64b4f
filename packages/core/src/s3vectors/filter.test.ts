import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzRun } from "../../test/support/fuzz.js";
import { compileFilter } from "./filter.js";

const INDEX = { nonFilterable: [], mode: "ENHANCED" };
const ROWS = {
  jaws: { year: 1975, genres: ["horror", "sea"], seen: true, path: "a/jaws", "a.b": 1, "": "blank" },
  alien: { year: 1979, genres: ["horror"], seen: "true", path: "A/alien", scores: [1, 9] },
  bare: {},
};

function hintFor(filter, index = INDEX) {
  try {
    compileFilter(filter, index);
  } catch (error) {
    expect(error.message).toBe("Invalid filter");
    return error.extras.hint;
  }
}

test.each([
  [{ year: 1975 }, "jaws"],
  [{ seen: true }, "jaws"],
  [{ year: "1975" }, ""],
  [{ genres: "sea" }, "jaws"],
  [{ "a.b": 1 }, "jaws"],
  [{ "": "blank" }, "jaws"],
  [{ genres: { $ne: "sea" } }, "alien bare"],
  [{ year: { $gt: 1975 } }, "alien"],
  [{ year: { $gte: 1975, $lt: 1979 } }, "jaws"],
  [{ year: { $lte: 1979 } }, "jaws alien"],
  [{ seen: { $gte: 0 } }, ""],
  [{ scores: { $gt: 8 } }, "alien"],
  [{ genres: { $in: [7, false, "sea"] } }, "jaws"],
  [{ genres: { $nin: ["horror"] } }, "bare"],
  [{ scores: { $exists: false } }, "jaws bare"],
  [{ constructor: { $exists: true } }, ""],
  [{ path: { $startsWith: "a/" } }, "jaws"],
  [{ $or: [{ year: 1979 }, { $and: [{ genres: "horror" }, { seen: true }] }] }, "jaws alien"],
])("%j matches: %s", (filter, expected) => {
  const passes = compileFilter(filter, INDEX);
  expect(
    Object.keys(ROWS)
      .filter((key) => passes(ROWS[key]))
      .join(" "),
  ).toBe(expected);
});

test.each([
  [{}, "A filter cannot be {}"],
  ["a = 1", "A filter is an object"],
  [{ $or: [{ a: 1, b: 2 }] }, 'Send {"$and":[{"a":1},{"b":2}]}'],
  [{ $or: [{ a: 1, b: 2 }], c: 3 }, 'Send {"$and":[{"$or":[{"$and":[{"a":1},{"b":2}]}]},{"c":3}]}'],
  [{ $and: [{ a: 1 }], $or: [{ a: 1 }] }, "no implicit AND"],
  [{ $and: [] }, "$and takes an array of one or more filters"],
  [{ $and: [{}] }, "A filter cannot be {}"],
  [{ $and: ["x"] }, "A filter is an object"],
  [{ $not: { a: 1 } }, "Only $and and $or join filters."],
  [{ $eq: 1 }, 'Put it under a field: {"field":{"$eq":1}}.'],
  [{ a: {} }, 'The condition on "a" is {}.'],
  [{ a: { $eq: 1, x: 1 } }, '"x", under "a", is not an operator.'],
  [{ a: { $and: [{ b: 1 }] } }, "is not an operator"],
  [{ a: { $startswith: "x" } }, 'Did you mean "$startsWith"?'],
  [{ a: null }, '$eq on "a" has null, and takes a string, a number or a boolean.'],
  [{ a: ["x", "y"] }, 'To match any of them, send {"a":{"$in":["x","y"]}}'],
  [{ a: { $gt: "2024-01-01" } }, "store a date as epoch seconds"],
  [{ a: { $lt: true } }, "takes a number"],
  ...[[], "x", [null], [{}], [[1]]].map(($in) => [{ a: { $in } }, "takes an array of one or more"]),
  [{ a: { $exists: 1 } }, "takes true or false"],
  [{ a: { $startsWith: 1 } }, "takes a string"],
])("%j is refused: %s", (filter, hint) => {
  expect(hintFor(filter)).toContain(hint);
});

test("an ENHANCED index takes 100 conditions", () => {
  const listing = (length) => ({ $and: [{ b: 1 }, { a: { $in: Array.from({ length }, (_, n) => n) } }] });
  expect(hintFor(listing(99))).toBeUndefined();
  expect(hintFor(listing(100))).toMatch(/^The filter has 101 conditions/);
  expect(hintFor(listing(100), { ...INDEX, mode: "CLASSIC" })).toBeUndefined();
});

test("any JSON is a filter that runs, or is refused with a hint", () => {
  const key = fc.constantFrom(
    ..."$and $or $eq $ne $in $nin $gt $exists $startsWith year genres toString".split(" "),
  );
  const filters = fc.anything({ key, maxKeys: 2, maxDepth: 4, values: [fc.jsonValue({ maxDepth: 0 })] });
  const run = (filter) => {
    const hint = hintFor(filter);
    if (hint === undefined) expect(compileFilter(filter, INDEX)(ROWS.jaws)).toBeTypeOf("boolean");
    else expect(hint).toMatch(/\w/);
  };
  fc.assert(fc.property(filters, run), fuzzRun(2, 2000));
});
