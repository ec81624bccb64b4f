import { fileURLToPath } from "node:url";
import { GetVectorsCommand, ListVectorsCommand, QueryVectorsCommand } from "@aws-sdk/client-s3vectors";
import fc from "fast-check";
import { afterAll, describe, expect, test, vi } from "vitest";
import { startServer } from "../../dist/index.mjs";
import { failure } from "../matchers/setup.js";
import { fuzzRun } from "../support/fuzz.js";

const seed = fileURLToPath(new URL("../../../../fixtures/movies.jsonl", import.meta.url));
const { s3, stop } = await startServer({ config: false, seed });
afterAll(stop);

s3.createIndex("demo/points", { dimension: 1, metric: "euclidean", nonFilterable: ["note"] }).put([
  { key: "a", vector: [0], metadata: { size: 3, name: "it's", tags: ["x", "y"], ok: true } },
  { key: "b", vector: [1], metadata: { size: 1, name: "bee", tags: ["y"], ok: false, note: "n" } },
  { key: "c", vector: [2], metadata: { size: 2, name: "beetle", distance: 40, "two words": 1 } },
  { key: "d", vector: [3], metadata: { name: "dee" } },
]);
const keys = (clauses) =>
  s3
    .sql(`SELECT key FROM points ${clauses}`)
    .map(({ key }) => key)
    .join("");

test("searches by text, as the handle's query does", () => {
  const rows = s3.sql("SELECT title, distance FROM movies WHERE nearText('shark') AND year >= 1975 LIMIT 5");
  const hits = s3.index("movies").query("shark", { topK: 5, filter: { year: { $gte: 1975 } } });
  expect(rows[0].title).toBe("Jaws");
  expect(rows).toEqual(hits.map(({ metadata, distance }) => ({ title: metadata.title, distance })));
  expect(s3.sql("SELECT key FROM movies WHERE nearText('shark')")).toHaveLength(10);
  expect(s3.sql("SELECT key FROM movies")).toHaveLength(s3.index("movies").count());
});

test.each([
  ["", "abcd"],
  ["where zz is null and size = 1 -- a comment\n;", "b"],
  ["WHERE size <> 1", "acd"],
  ["WHERE size < 2 OR size >= 3", "ab"],
  ["WHERE size = 3 OR size = 1 AND ok = false", "ab"],
  ["WHERE (size = 3 OR size = 1) AND ok = false", "b"],
  ["WHERE name IN ('it''s', 'dee')", "ad"],
  ["WHERE name NOT IN ('bee')", "acd"],
  ["WHERE size BETWEEN 1 AND 2 AND name LIKE 'beet%'", "c"],
  ["WHERE size NOT BETWEEN 2 AND 2.5", "ab"],
  ["WHERE size IS NULL", "d"],
  ["WHERE tags = 'y' AND ok IS NOT NULL", "ab"],
  ['WHERE "two words" = 1', "c"],
  ["WHERE metadata.distance = 40", "c"],
  ["WHERE keyIn('d', 'a', 'gone')", "ad"],
  ["WHERE keyIn(['d']) OR size = 1 OR key = 'c'", "bcd"],
  ["WHERE nearVector([2.9])", "dcba"],
  ["WHERE nearVector([2.9]) AND keyIn('a', 'b') LIMIT 1", "b"],
  ["WHERE nearVector([-1e0]) AND distance <= 4", "ab"],
  ["WHERE nearVector([-1]) AND distance < 4", "a"],
  ["WHERE distance > 0 AND nearVector([0]) LIMIT 2", "bc"],
  ["WHERE nearVector([0]) AND distance BETWEEN 1 AND 4", "bc"],
  ["WHERE nearVector([0]) ORDER BY size LIMIT 2", "ba"],
  ["WHERE nearVector([0]) LIMIT 0", ""],
  ["ORDER BY size LIMIT 2", "bc"],
  ["ORDER BY size DESC", "acbd"],
  ["ORDER BY ok DESC, key DESC", "abdc"],
])("selects %j", (clauses, expected) => {
  expect(keys(clauses)).toBe(expected);
});

test("gives the columns asked for, with null for a missing field", () => {
  expect(s3.sql("SELECT size AS n, vector, constructor FROM demo/points ORDER BY n LIMIT 1")).toEqual([
    { n: 1, vector: [1], constructor: null },
  ]);
  expect(s3.sql(`SELECT * FROM ${s3.index("points").arn} WHERE nearVector([2]) LIMIT 1`)).toEqual([
    { key: "c", distance: 0, size: 2, name: "beetle", "metadata.distance": 40, "two words": 1 },
  ]);
});

describe("EXPLAIN", () => {
  test("gives a request that finds the same vectors through the SDK", async () => {
    const select = "SELECT key, distance FROM movies WHERE nearText('shark') AND year >= 1975 LIMIT 5";
    const [{ request }] = s3.sql(`EXPLAIN ${select}`);
    expect(request).toEqual({
      vectorBucketName: "fixtures",
      indexName: "movies",
      topK: 5,
      filter: { year: { $gte: 1975 } },
      returnDistance: true,
      returnMetadata: false,
      queryVector: { float32: s3.embed("shark") },
    });
    const { vectors } = await s3.vectorsClient.send(new QueryVectorsCommand(request));
    expect(vectors).toEqual(s3.sql(select));
  });

  test("writes out $and, and notes what the request cannot do", () => {
    const [{ request, note }] = s3.sql(
      "EXPLAIN SELECT key FROM points WHERE nearVector([1]) AND (ok = true OR size IN (1)) AND size < 9 AND distance < 2 ORDER BY size",
    );
    expect(request.filter).toEqual({
      $and: [{ $or: [{ ok: { $eq: true } }, { size: { $in: [1] } }] }, { size: { $lt: 9 } }],
    });
    expect(note).toBe("The app must also apply the bound on distance, and sort the results.");
  });
});

test("errors point at the column", () => {
  expect(failure(() => s3.sql("SELECT titel FROM movies"))).toMatchInlineSnapshot(`
    "[bento] SQL error at column 8: No vector has the field "titel". Did you mean "title"?
      SELECT titel FROM movies
             ^"
  `);
  expect(failure(() => s3.sql("SELECT title FORM movies"))).toMatchInlineSnapshot(`
    "[bento] SQL error at column 14: Expected ",", AS or FROM, but found "FORM".
      SELECT title FORM movies
                   ^"
  `);
  expect(failure(() => s3.sql("SELECT title, FROM movies"))).toMatchInlineSnapshot(`
    "[bento] SQL error at column 15: Expected "*" or a field, but found "FROM".
      SELECT title, FROM movies
                    ^"
  `);
  expect(failure(() => s3.sql("SELECT title FROM moveis"))).toMatchInlineSnapshot(`
    "[bento] SQL error at column 19: There is no index "moveis". Closest: demo/points, fixtures/movies. Create it, or seed it with { index: "moveis" }.
      SELECT title FROM moveis
                        ^"
  `);
  expect(failure(() => s3.sql("SELECT title FROM movies WHERE year >="))).toMatchInlineSnapshot(`
    "[bento] SQL error at column 39: Expected FALSE, TRUE, a number or text in quotes, but found the end.
      SELECT title FROM movies WHERE year >=
                                            ^"
  `);
  expect(failure(() => s3.sql("SELECT title FROM movies WHERE year"))).toMatchInlineSnapshot(`
    "[bento] SQL error at column 36: Expected BETWEEN, IN, IS, LIKE, NOT or a comparison such as =, but found the end.
      SELECT title FROM movies WHERE year
                                         ^"
  `);
  expect(failure(() => s3.sql("SELECT title FROM movies WHERE title = 'Jaws"))).toMatchInlineSnapshot(`
    "[bento] SQL error at column 40: This ' is never closed. To have one inside the text, write ''.
      SELECT title FROM movies WHERE title = 'Jaws
                                             ^"
  `);
  expect(failure(() => s3.sql("SELECT title\nFROM movies\nWHERE year > '1975'"))).toMatchInlineSnapshot(`
    "[bento] SQL error at line 3, column 7: $gt on "year" has "1975", and takes a number; store a date as epoch seconds to compare it.
      WHERE year > '1975'
            ^"
  `);
  expect(failure(() => s3.sql("SELECT title FROM movies WHERE nearTxt('shark')"))).toMatchInlineSnapshot(`
    "[bento] SQL error at column 32: There is no function "nearTxt" here. Did you mean "nearText"?
      SELECT title FROM movies WHERE nearTxt('shark')
                                     ^"
  `);
  expect(failure(() => s3.sql("SELECT max(*) FROM movies"))).toMatchInlineSnapshot(`
    "[bento] SQL error at column 8: There is no function "max" here. After WHERE, there are nearText, nearVector, keyIn.
      SELECT max(*) FROM movies
             ^"
  `);
  expect(failure(() => s3.sql("SELECT title FROM movies WHERE NOT year = 1"))).toMatchInlineSnapshot(`
    "[bento] SQL error at column 32: Expected "(", a field, keyIn, nearText or nearVector, but found "NOT".
      SELECT title FROM movies WHERE NOT year = 1
                                     ^"
  `);
  expect(failure(() => s3.sql("SELECT title FROM movies GROUP BY year"))).toMatchInlineSnapshot(`
    "[bento] SQL error at column 26: Expected LIMIT, ORDER BY, WHERE or the end, but found "GROUP".
      SELECT title FROM movies GROUP BY year
                               ^"
  `);
  expect(failure(() => s3.sql("SELECT title FROM movies LIMIT -1"))).toMatchInlineSnapshot(`
    "[bento] SQL error at column 32: Expected a whole number, but found "-".
      SELECT title FROM movies LIMIT -1
                                     ^"
  `);
  expect(failure(() => s3.sql("SELECT distance FROM movies"))).toMatchInlineSnapshot(`
    "[bento] SQL error at column 8: There is no distance without nearText or nearVector.
      SELECT distance FROM movies
             ^"
  `);
  expect(
    failure(() => s3.sql("SELECT * FROM movies WHERE nearText('a') OR year = 1")),
  ).toMatchInlineSnapshot(`
    "[bento] SQL error at column 28: A search cannot be one side of an OR. Put the alternatives in parentheses, and join it to them with AND.
      SELECT * FROM movies WHERE nearText('a') OR year = 1
                                 ^"
  `);
  expect(
    failure(() => s3.sql("SELECT * FROM movies WHERE nearText('a') AND nearText('b')")),
  ).toMatchInlineSnapshot(`
    "[bento] SQL error at column 46: A statement has only one nearText or nearVector.
      SELECT * FROM movies WHERE nearText('a') AND nearText('b')
                                                   ^"
  `);
  expect(failure(() => s3.sql("SELECT * FROM movies WHERE nearVector([1, 2])"))).toMatchInlineSnapshot(`
    "[bento] SQL error at column 28: The index has dimension 1024, and the vector has 2. Give the index and the embedding model the same dimension.
      SELECT * FROM movies WHERE nearVector([1, 2])
                                 ^"
  `);
  expect(failure(() => s3.sql("SELECT * FROM movies WHERE title LIKE '%aws'"))).toMatchInlineSnapshot(`
    "[bento] SQL error at column 39: S3 Vectors matches prefixes only. Give LIKE a pattern with one %, at its end.
      SELECT * FROM movies WHERE title LIKE '%aws'
                                            ^"
  `);
  expect(failure(() => s3.sql("SELECT * FROM points WHERE note = 'n'"))).toMatchInlineSnapshot(`
    "[bento] SQL error at column 28: The key "note" is one of the index's nonFilterableMetadataKeys, which are fixed when it is created. Filter on another key.
      SELECT * FROM points WHERE note = 'n'
                                 ^"
  `);
  expect(
    failure(() => s3.sql("EXPLAIN SELECT * FROM movies WHERE nearText('a') AND keyIn('jaws')")),
  ).toMatchInlineSnapshot(`
    "[bento] SQL error at column 54: QueryVectors cannot filter by key. Use GetVectors, or store the key as metadata too.
      EXPLAIN SELECT * FROM movies WHERE nearText('a') AND keyIn('jaws')
                                                           ^"
  `);
  expect(failure(() => s3.sql("DELETE FROM movies"))).toMatchInlineSnapshot(`
    "[bento] SQL error at column 1: Expected DESCRIBE, EXPLAIN, SELECT or SHOW, but found "DELETE".
      DELETE FROM movies
      ^"
  `);
  expect(failure(() => s3.sql(`SELECT * FROM movies WHERE ${"(".repeat(100_000)}`))).toMatchInlineSnapshot(`
    "[bento] SQL error at column 61: Parentheses nest more than 32 deep.
      SELECT * FROM movies WHERE (((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((...
                                                                  ^"
  `);
});

test("any statement gives rows or an error with a place", () => {
  const known = `( ) [ ] , * ; = < >= ' " 'a' '' 'a%' 0 -1 1e999 99999999999999999999 true AND OR NOT IN BETWEEN LIKE IS NULL AS
    ORDER BY DESC LIMIT key distance vector size note __proto__ "$and" metadata. nearText nearVector keyIn --`;
  const word = fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom(...known.split(/\s+/), "\n") },
    { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 3 }) },
  );
  const valid = fc.constantFrom(
    "SELECT key , size AS n FROM points WHERE ( size BETWEEN 1 AND 2 OR name LIKE 'b%' ) AND keyIn ( 'a' ) ORDER BY n",
    "EXPLAIN SELECT * FROM points WHERE nearVector ( [ 1 ] ) AND distance < 2 AND size IN ( 1 , 2 ) LIMIT 2",
    "SELECT distance FROM points WHERE nearText ( 'a' ) AND size >= 1 ORDER BY distance DESC LIMIT 3",
  );
  const edits = fc.array(fc.tuple(fc.nat(30), fc.nat(1), word), { maxLength: 2 });
  const outcomes = new Set();
  fc.assert(
    fc.property(valid, edits, (statement, edits) => {
      const words = statement.split(" ");
      for (const [at, removed, added] of edits) words.splice(at, removed, added);
      try {
        outcomes.add(Array.isArray(s3.sql(words.join(" "))));
      } catch (error) {
        outcomes.add("error");
        expect(error.message).toMatch(
          /^\[bento\] SQL error at (line \d+, )?column \d+: (?!.*undefined).*\^$/s,
        );
      }
    }),
    fuzzRun(1, 3000),
  );
  expect(outcomes).toEqual(new Set([true, "error"]));
});

describe("as people type it", () => {
  test.each([
    ['SELECT key FROM points WHERE name = "bee"', [{ key: "b" }]],
    ['SELECT key FROM points WHERE "name" IN ("it\'s", "dee") AND keyIn("d")', [{ key: "d" }]],
    ['SELECT title FROM movies WHERE nearText("shark") LIMIT 1', [{ title: "Jaws" }]],
    ["SELECT key FROM 'demo.points' LIMIT 1", [{ key: "a" }]],
    ["/* first */ -- second\nSELECT key, data FROM demo.points WHERE key = 'c'", [{ key: "c", data: [2] }]],
    ["SELECT key FROM points WHERE key = 'd' OR key IN ('z', 'a')", [{ key: "a" }, { key: "d" }]],
    ["SELECT key FROM points ORDER BY key DESC LIMIT 1", [{ key: "d" }]],
    ["select COUNT( * ) from movies", [{ "count(*)": 100 }]],
    ["SELECT count(*) AS n FROM points WHERE size > 1 LIMIT 1", [{ n: 2 }]],
    ["SELECT count(1) FROM movies WHERE nearText('shark') AND distance < 3", [{ "count(*)": 100 }]],
  ])("%s", (statement, rows) => expect(s3.sql(statement)).toEqual(rows));

  test("a field named data stays a field", () => {
    s3.createIndex("demo/memories", { dimension: 1 }).put([
      { key: "a", vector: [1], metadata: { data: "likes tea" } },
    ]);
    expect(s3.sql("SELECT data FROM memories")).toEqual([{ data: "likes tea" }]);
  });

  test("SHOW INDEXES and DESCRIBE", () => {
    expect(s3.sql("SHOW INDEXES;")).toContainEqual({
      index: "demo/points",
      vectors: 4,
      dimension: 1,
      metric: "euclidean",
    });
    expect(s3.sql("DESCRIBE points").map((row) => Object.values(row).join(" "))).toEqual([
      "key string false 4",
      "vector float32[1] false 4",
      "metadata.distance number true 1",
      "name string true 4",
      "note string false 1",
      "ok boolean true 2",
      "size number true 3",
      "tags list true 2",
      "two words number true 1",
    ]);
  });

  test("EXPLAIN without a search gives a request that the SDK can send", async () => {
    const explained = (select) => s3.sql(`EXPLAIN ${select}`)[0];
    const get = explained("SELECT data FROM points WHERE key = 'c'");
    expect([get.command, get.note]).toEqual(["GetVectors", undefined]);
    expect((await s3.vectorsClient.send(new GetVectorsCommand(get.request))).vectors).toEqual([
      { key: "c", data: { float32: [2] } },
    ]);
    const list = explained("SELECT key FROM points WHERE size > 1");
    expect([list.command, list.note]).toEqual([
      "ListVectors",
      "The app must also follow nextToken, and apply the conditions, as ListVectors has no filter.",
    ]);
    expect((await s3.vectorsClient.send(new ListVectorsCommand(list.request))).vectors).toHaveLength(4);
  });

  test("a column that no row has gets a warning", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
    expect(s3.sql("SELECT yr FROM movies LIMIT 1")).toEqual([{ yr: null }]);
    expect(warn.mock.calls).toEqual([
      ['[bento] No vector has the field "yr", so it is null in every row. The closest name is "year".'],
    ]);
    warn.mockRestore();
  });
});
