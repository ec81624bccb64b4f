import { describe, expect, test } from "vitest";
import { keysOf, MEDIA, MOVIES, MUST, record, SETTINGS, startVectors } from "./setup.js";

const FIELDS = [{ metadataKey: "title" }, { metadataKey: "plot", language: "en" }];
const FILMS = [
  record("jaws", [0, 0], { title: "Jaws", plot: "A shark hunts the swimmers", year: 1975 }),
  record("meg", [3, 0], { title: "The Shark", plot: "Sharks, sharks and more giant sharks", year: 2018 }),
  record("alien", [1, 0], { title: ["Alien", "Star Beast"], plot: "A crew is hunted", year: 1979 }),
  record("silent", [2, 0], { title: 1917 }),
];
const plot = (text) => ({ metadataKey: "plot", text });
const title = (text) => ({ metadataKey: "title", text });

/** The SDK drops the members that it does not know, so these requests are signed and sent by hand. */
async function start(fields = FIELDS, options = {}) {
  const local = await startVectors(options);
  const call = (operation, input) => local.send(`/${operation}`, { ...MOVIES, ...input });
  await local.client.deleteIndex(MOVIES);
  await call("CreateIndex", { ...SETTINGS, metadataConfiguration: { textSearchConfigurations: fields } });
  await local.put(...FILMS);
  const tryQuery = (queryTexts, more) => call("QueryVectors", { topK: 10, queryTexts, ...more });
  return {
    ...local,
    call,
    tryQuery,
    search: async (queryTexts, more) => (await tryQuery(queryTexts, more)).body,
    update: (input) => call("UpdateMetadataConfiguration", input),
    configuration: async () => (await call("GetIndex")).body.index.metadataConfiguration,
  };
}

const configurations = (...fields) => ({ textSearchConfigurations: fields });
const errorOf = ({ status, name, body }) => `${status} ${name}: ${body.message}`;

describe("full-text queries", () => {
  test("are ranked by BM25, summed over the fields", async () => {
    const { search } = await start();
    // The plots have 3, 4 and 2 terms, and two have "shark": idf = ln(1 + 1.5 / 2.5) = 0.470004.
    // meg has it three times: 0.470004 × 3 × 2.2 / (3 + 1.2 × (0.25 + 0.75 × 4 / 3)) = 0.689339.
    // The titles have 1, 2 and 3 terms, and meg's alone has it: ln(1 + 2.5 / 1.5) = 0.980829.
    const score = (metadataKey, value) => ({ metadataKey, score: expect.closeTo(value, 5) });
    expect(
      await search([plot("shark"), title("SHARK!")], { returnScores: true, returnDistance: true }),
    ).toEqual({
      distanceMetric: "euclidean",
      vectors: [
        { key: "meg", scores: { bm25Scores: [score("plot", 0.689339), score("title", 0.980829)] } },
        { key: "jaws", scores: { bm25Scores: [score("plot", 0.470004)] } },
      ],
    });
    expect((await search([plot("shark")], { topK: 1 })).vectors).toEqual([{ key: "meg" }]);
  });

  test("use each field's analyzer, on strings and lists of strings alone", async () => {
    const { search } = await start();
    const found = async (query) => keysOf(await search([query]));
    expect(await found(plot("hunting"))).toEqual(["alien", "jaws"]);
    expect(await found(plot("the"))).toEqual([]);
    expect(await found(title("the"))).toEqual(["meg"]);
    expect(await found(title("sharks"))).toEqual([]);
    expect(await found(title("beast"))).toEqual(["alien"]);
    expect(await found(title("1917"))).toEqual([]);
  });

  test("filter before topK, and see every write at once", async () => {
    const { search, put, client } = await start();
    expect(keysOf(await search([plot("shark")], { topK: 1, filter: { year: { $lt: 2000 } } }))).toEqual([
      "jaws",
    ]);
    await put(record("jaws", [0, 0], { plot: "A boat" }), record("new", [0, 0], { plot: "A shark" }));
    await client.deleteVectors({ ...MOVIES, keys: ["meg"] });
    expect(keysOf(await search([plot("shark")]))).toEqual(["new"]);
  });

  test("come in pages of 100 that keep their scores", async () => {
    const { search, tryQuery, put } = await start();
    await put(
      ...Array.from({ length: 130 }, (_, n) => record(`k${n}`, [n, 0], { plot: `owl ${"x ".repeat(n)}` })),
    );
    const more = { topK: 120, returnScores: true };
    const first = await search([plot("owl")], more);
    const second = await search([plot("owl")], { ...more, nextToken: first.nextToken });
    expect([...keysOf(first), ...keysOf(second)]).toEqual(Array.from({ length: 120 }, (_, n) => `k${n}`));
    expect(second.nextToken).toBeUndefined();
    expect(second.vectors[0].scores.bm25Scores[0].score).toBeLessThan(
      first.vectors[99].scores.bm25Scores[0].score,
    );
    const changed = await tryQuery([plot("x")], { ...more, nextToken: first.nextToken });
    expect(changed.body.message).toBe("Invalid next token");
  });

  test("that are wrong are rejected", async () => {
    const { tryQuery } = await start();
    for (const [texts, expected] of [
      [[], `Value with length 0 at '/queryTexts' ${MUST} have length between 1 and 10, inclusive`],
      [[plot("x".repeat(1025))], `'/queryTexts/0/text' ${MUST} have length between 1 and 1024`],
      [[{ text: "a" }], `'/queryTexts/0/metadataKey' ${MUST} not be null`],
      [[plot("a"), plot("b")], "400 ValidationException: Metadata keys must be distinct"],
    ]) {
      expect(errorOf(await tryQuery(texts))).toContain(expected);
    }
    expect(await tryQuery([{ metadataKey: "year", text: "1975" }])).toMatchObject({
      status: 400,
      body: { message: "Metadata key 'year' is not configured for full-text search" },
      hint: 'The searchable keys of "media/movies" are: "title", "plot". Add it to textSearchConfigurations, or to the option textSearch of a seed or s3.createIndex().',
    });
  });
});

describe("hybrid queries", () => {
  test("fuse the topK of each ranking, with the scores that AWS gives", async () => {
    const { search } = await start();
    const more = { queryVector: { float32: [0, 0] }, topK: 3, returnScores: true, returnDistance: true };
    const bm25Scores = [{ metadataKey: "plot", score: expect.any(Number) }];
    // 0.03333333507180214, 0.01666666753590107 and 0.016393441706895828 are as in recorded responses.
    expect((await search([plot("swimmers")], more)).vectors[0].scores.fused).toBe(0.03333333507180214);
    expect((await search([plot("shark")], more)).vectors).toEqual([
      {
        key: "jaws",
        distance: 0,
        scores: { fused: Math.fround(1 / 60 + 1 / 61), bm25Scores, vectorDistance: 0 },
      },
      { key: "meg", scores: { fused: 0.01666666753590107, bm25Scores } },
      { key: "alien", distance: 1, scores: { fused: 0.016393441706895828, vectorDistance: 1 } },
    ]);
    expect(keysOf(await search([plot("shark")], { ...more, filter: { year: { $gt: 1975 } } }))).toEqual([
      "meg",
      "alien",
    ]);
  });

  test("returnScores adds nothing to a vector query", async () => {
    const { search } = await start();
    const more = { queryVector: { float32: [0, 0] }, topK: 1, returnScores: true };
    expect((await search(undefined, more)).vectors).toEqual([{ key: "jaws" }]);
  });
});

describe("UpdateMetadataConfiguration", () => {
  test("builds a field until the second GetIndex, and deletes it", async () => {
    const { update, configuration, tryQuery, search } = await start([]);
    expect(await configuration()).toBeUndefined();
    expect((await update({ add: configurations(FIELDS[1]) })).status).toBe(200);
    expect(await configuration()).toEqual(configurations({ ...FIELDS[1], status: "BUILDING" }));
    expect(errorOf(await tryQuery([plot("shark")]))).toContain(
      "is not searchable while its status is BUILDING",
    );
    expect(errorOf(await update({ add: configurations(FIELDS[0]) }))).toContain("409 ConflictException");
    expect(await configuration()).toEqual(configurations({ ...FIELDS[1], status: "ACTIVE" }));
    expect(keysOf(await search([plot("shark")]))).toEqual(["meg", "jaws"]);
    await update({ delete: configurations({ metadataKey: "plot" }) });
    expect(await configuration()).toBeUndefined();
    expect((await tryQuery([plot("shark")])).status).toBe(400);
  });

  test("rejects what AWS does not allow, and changes nothing", async () => {
    const { update, configuration } = await start();
    const nine = Array.from({ length: 9 }, (_, n) => ({ metadataKey: `k${n}` }));
    for (const [input, expected] of [
      [{}, "Must specify either add or delete but not both"],
      [{ add: configurations(), delete: configurations(FIELDS[0]) }, "either add or delete"],
      [
        { add: configurations({ metadataKey: "plot", language: "fr" }) },
        "already has a text search configuration",
      ],
      [{ add: configurations({ metadataKey: "a", language: "ru" }) }, "enum value set: [en, fr, es,"],
      [{ add: configurations(...nine) }, "at most 10 text search configurations"],
      [{ delete: configurations(FIELDS[0], { metadataKey: "year" }) }, "'year' is not configured"],
      [{ indexName: "other", add: configurations() }, "404 NotFoundException"],
    ]) {
      expect(errorOf(await update(input))).toContain(expected);
    }
    expect(await configuration()).toEqual(
      configurations(...FIELDS.map((field) => ({ ...field, status: "ACTIVE" }))),
    );
  });

  test("needs an ENHANCED index, which then stays so", async () => {
    const { call, update } = await start([], { defaults: "legacy" });
    const create = { ...SETTINGS, indexName: "other", metadataConfiguration: configurations(...FIELDS) };
    const needsEnhanced = "400 ValidationException: Full-text search requires an index in ENHANCED mode";
    expect(errorOf(await call("CreateIndex", create))).toBe(needsEnhanced);
    expect(errorOf(await update({ add: configurations(...FIELDS) }))).toBe(needsEnhanced);
    await call("UpdateIndexMode", { indexMode: "ENHANCED" });
    expect((await update({ add: configurations(...FIELDS) })).status).toBe(200);
    expect((await call("UpdateIndexMode", { indexMode: "CLASSIC" })).status).toBe(400);
  });
});

test("queryTexts needs GetVectors, and UpdateMetadataConfiguration has its own permission", async () => {
  const { client, tryQuery, update } = await start();
  const Action = ["s3vectors:GetVectors", "s3vectors:UpdateMetadataConfiguration"];
  const Statement = { Effect: "Deny", Principal: "*", Action, Resource: "*" };
  await client.putVectorBucketPolicy({ ...MEDIA, policy: JSON.stringify({ Statement }) });
  expect((await tryQuery(undefined, { queryVector: { float32: [0, 0] } })).status).toBe(200);
  expect(errorOf(await tryQuery([plot("shark")]))).toMatch(/^403 .*s3vectors:GetVectors/);
  expect(errorOf(await update({ add: configurations() }))).toMatch(
    /^403 .*s3vectors:UpdateMetadataConfiguration/,
  );
});
