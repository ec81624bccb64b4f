import { expect, test } from "vitest";
import { failure, misuse } from "./setup.js";

const keys = ["the-meg", "piranha", "jaws", "orca", "alien", "up", "heat", "big", "rocky"];
const results = keys.map((key, place) => ({ key, distance: 0.41 + place / 20 }));

test.each([
  ["keys", ["a", "b"]],
  ["objects with a key", [{ key: "a" }, { key: "b" }]],
  [
    "a QueryVectors reply",
    {
      vectors: [
        { key: "a", distance: 0 },
        { key: "b", distance: 1 },
      ],
      $metadata: {},
    },
  ],
  [
    "Mastra's results",
    [
      { id: "a", score: 1 },
      { id: "b", score: 0.5 },
    ],
  ],
  [
    "LangChain's documents",
    [
      { id: "a", pageContent: "" },
      { metadata: { id: "b" }, pageContent: "" },
    ],
  ],
  [
    "LangChain's documents with scores",
    [
      [{ id: "a" }, 0.1],
      [{ id: "b" }, 0.2],
    ],
  ],
])("reads %s", (_, ranking) => {
  expect(ranking).toRankFirst("a");
  expect(ranking).not.toRankFirst("b");
  expect(ranking).toRankWithin("b", 2);
  expect(ranking).not.toRankWithin("b", 1);
  expect(ranking).toRankInOrder(["a", "b"]);
  expect(ranking).not.toRankInOrder(["b", "a"]);
});

test("takes patterns, and numbers for keys", () => {
  expect(results).toRankFirst(/meg/);
  expect(results).toRankInOrder([expect.stringContaining("i"), /i/, "rocky"]);
  expect([{ id: 7 }]).toRankFirst(7);
  expect([{ id: 7 }]).toRankFirst("7");
});

test("toRankFirst shows the top, and where the key came", () => {
  expect(failure(() => expect(results).toRankFirst("big"))).toMatchInlineSnapshot(`
    "Expected "big" to rank first, but it ranks 8 of 9.
         rank  key        distance
         1     "the-meg"  0.4100
         2     "piranha"  0.4600
         3     "jaws"     0.5100
         4     "orca"     0.5600
         5     "alien"    0.6100
         ...
      >  8     "big"      0.7600
         ..."
  `);
  expect(failure(() => expect(["jaws-2", "orca"]).toRankFirst("jaws"))).toMatchInlineSnapshot(`
    "Expected "jaws" to rank first, but it is not among the 2 results, though "jaws-2" is.
        rank  key
        1     "jaws-2"
        2     "orca""
  `);
  expect(failure(() => expect([]).toRankFirst("jaws"))).toMatchInlineSnapshot(
    `"Expected "jaws" to rank first, but there are no results."`,
  );
  expect(failure(() => expect([{ id: "jaws", score: 0.9 }]).not.toRankFirst("jaws"))).toMatchInlineSnapshot(`
    "Expected "jaws" not to rank first, but it ranks 1 of 1.
         rank  key     score
      >  1     "jaws"  0.9000"
  `);
});

test("toRankFirst fails on a tie, negated or not", () => {
  const tied = [
    { key: "jaws", distance: 0.5 },
    { key: "orca", distance: 0.5 },
    { key: "up", distance: 0.9 },
  ];
  expect(failure(() => expect(tied).toRankFirst("jaws"))).toMatchInlineSnapshot(`
    "Expected "jaws" to rank first, but it ties for first place with "orca".
         rank  key     distance
      >  1     "jaws"  0.5000
         2     "orca"  0.5000
         3     "up"    0.9000
    AWS may return tied results in any order. Make the query or the data tell them apart."
  `);
  expect(failure(() => expect(tied).not.toRankFirst("orca"))).toMatchInlineSnapshot(`
    "Expected "orca" not to rank first, but it ties for first place with "jaws".
         rank  key     distance
         1     "jaws"  0.5000
      >  2     "orca"  0.5000
         3     "up"    0.9000
    AWS may return tied results in any order. Make the query or the data tell them apart."
  `);
  expect(tied).not.toRankFirst("up");
  expect(tied).toRankFirst(/jaws|orca/);
});

test("toRankWithin", () => {
  expect(failure(() => expect(results.slice(0, 3)).toRankWithin("jaws", 2))).toMatchInlineSnapshot(`
    "Expected "jaws" to rank within the top 2, but it ranks 3 of 3.
         rank  key        distance
         1     "the-meg"  0.4100
         2     "piranha"  0.4600
      >  3     "jaws"     0.5100"
  `);
  expect(failure(() => expect(results.slice(0, 3)).not.toRankWithin("jaws", 3))).toMatchInlineSnapshot(`
    "Expected "jaws" not to rank within the top 3, but it ranks 3 of 3.
         rank  key        distance
         1     "the-meg"  0.4100
         2     "piranha"  0.4600
      >  3     "jaws"     0.5100"
  `);
});

test("toRankInOrder", () => {
  expect(
    failure(() => expect(results.slice(0, 3)).toRankInOrder(["jaws", "the-meg"])),
  ).toMatchInlineSnapshot(`
    "Expected "jaws", "the-meg" to rank in that order, but "the-meg" does not come after "jaws".
         rank  key        distance
      >  1     "the-meg"  0.4100
         2     "piranha"  0.4600
      >  3     "jaws"     0.5100"
  `);
  expect(failure(() => expect(["a", "b"]).toRankInOrder(["a", "c"]))).toMatchInlineSnapshot(`
    "Expected "a", "c" to rank in that order, but "c" is not among the 2 results.
         rank  key
      >  1     "a"
         2     "b""
  `);
  expect(failure(() => expect(["a", "b", "c"]).not.toRankInOrder(["a", "c"]))).toMatchInlineSnapshot(`
    "Expected "a", "c" not to rank in that order, but they do.
         rank  key
      >  1     "a"
         2     "b"
      >  3     "c""
  `);
});

test("misuse throws, negated or not", () => {
  expect(misuse(Promise.resolve(results), (it) => it.toRankFirst("jaws"))).toMatchInlineSnapshot(
    `"[bento] toRankFirst() was given a promise. Await it first: expect(await ...).toRankFirst(...)."`,
  );
  expect(misuse([Promise.resolve("jaws")], (it) => it.toRankFirst("jaws"))).toMatchInlineSnapshot(
    `"[bento] toRankFirst() found no key in result 1: a promise. Await it first."`,
  );
  expect(misuse(undefined, (it) => it.toRankFirst("jaws"))).toMatchInlineSnapshot(
    `"[bento] toRankFirst() works on a search's results, as an array or a QueryVectors reply, but expect() was given undefined."`,
  );
  expect(misuse([{ title: "Jaws" }], (it) => it.toRankFirst("jaws"))).toMatchInlineSnapshot(
    `"[bento] toRankFirst() found no key in result 1: { title: "Jaws" }. Give each result a key or an id, or map the results to their keys."`,
  );
  expect(misuse(results, (it) => it.toRankFirst(undefined))).toMatchInlineSnapshot(
    `"[bento] toRankFirst() takes a string or a RegExp as a key, but was given undefined."`,
  );
  expect(misuse(results, (it) => it.toRankWithin("jaws"))).toMatchInlineSnapshot(
    `"[bento] toRankWithin() takes a whole number from 1 up as k, but was given undefined."`,
  );
  expect(misuse(results, (it) => it.toRankInOrder([]))).toMatchInlineSnapshot(
    `"[bento] toRankInOrder() takes a list of one or more as the keys, but was given []."`,
  );
});

test("the other ranking matchers fail, negated or not, where a tie decides", () => {
  const tied = Object.entries({ jaws: 0.1, orca: 0.5, piranha: 0.5, up: 0.9 }).map(([key, distance]) => ({
    key,
    distance,
  }));
  for (const negated of [false, true]) {
    const ranking = () => (negated ? expect(tied).not : expect(tied));
    expect(failure(() => ranking().toRankWithin("orca", 2))).toContain(
      'but that hangs on its tie with "piranha".',
    );
    expect(failure(() => ranking().toRankWithin("piranha", 2))).toContain(
      'but that hangs on its tie with "orca".',
    );
    expect(failure(() => ranking().toRankInOrder(["jaws", "orca", "piranha"]))).toContain(
      'but "orca", "piranha" tie.',
    );
    expect(failure(() => ranking().toRankInOrder(["piranha", "orca"]))).toContain(
      'but "orca", "piranha" tie.',
    );
  }
  expect(tied).toRankWithin("piranha", 3);
  expect(tied).toRankWithin(/orca|piranha/, 2);
  expect(tied).not.toRankWithin("orca", 1);
  expect(tied).toRankInOrder(["jaws", "piranha", "up"]);
  expect(tied).not.toRankInOrder(["up", "orca", "piranha"]);
});
