import { describe, expect, test } from "vitest";
import { constraint, invalid, keysOf, line, MOVIES, MUST, record, refused, startVectors } from "./setup.js";

describe("distances", () => {
  test("euclidean is squared, and ties go by key", async () => {
    const { put, query } = await startVectors({}, { dimension: 3 });
    await put(record("b", [2, 2, 2], { n: 1 }), record("a", [0, 0, 0]), record("far", [3e38, 0, 0]));
    const queryVector = { float32: [1, 1, 1] };
    expect(await query({ queryVector, topK: 1 })).toMatchObject({
      distanceMetric: "euclidean",
      vectors: [{ key: "a" }],
    });
    expect((await query({ queryVector, returnDistance: true, returnMetadata: true })).vectors).toEqual([
      { key: "a", distance: 3, metadata: {} },
      { key: "b", distance: 3, metadata: { n: 1 } },
      { key: "far", distance: Number.POSITIVE_INFINITY, metadata: {} },
    ]);
  });

  test("cosine runs from 0 to 2, whatever the magnitude", async () => {
    const { put, query } = await startVectors({}, { distanceMetric: "cosine" });
    await put(
      record("against", [-1, 0]),
      record("across", [0, 5]),
      record("half", [1, 1]),
      record("along", [1e-20, 0]),
    );
    const { vectors } = await query({ queryVector: { float32: [7, 0] }, returnDistance: true });
    expect(vectors.map(({ distance }) => distance)).toEqual([0, Math.fround(1 - Math.SQRT1_2), 1, 2]);
  });
});

test("a query is checked", async () => {
  const { query } = await startVectors({}, { distanceMetric: "cosine" });
  expect(await refused(query({ topK: undefined }))).toMatchObject(
    constraint("/topK", `Value at '/topK' ${MUST} not be null`),
  );
  expect(await refused(query({ topK: 10_001 }))).toMatchObject(
    constraint("/topK", `Value at '/topK' ${MUST} be between 1 and 10000, inclusive`),
  );
  expect(await refused(query({ queryVector: undefined }))).toMatchObject(
    invalid("Query must provide a queryVector", { fieldList: undefined }),
  );
  for (const [float32, reason] of [
    [[], "vector must have length 2, but has length 0"],
    [[1, Number.NEGATIVE_INFINITY], "vector contains NaNs or Infs"],
    [[0, 0], "cosine distance does not support vectors with zero norm"],
  ]) {
    expect(await refused(query({ queryVector: { float32 } }))).toMatchObject(
      invalid("Query vector contains invalid values or is invalid for this index", {
        fieldList: [{ path: "vector", message: `Invalid input: ${reason}` }],
      }),
    );
  }
});

describe("filters", () => {
  test("apply before topK", async () => {
    const { put, query } = await startVectors();
    await put(...line(400));
    expect(keysOf(await query({ topK: 1, filter: { n: 399 } }))).toEqual(["v399"]);
  });

  test("have no implicit AND, and the hint writes it out", async () => {
    const { query } = await startVectors();
    expect(await refused(query({ filter: { user: "u1", agent: "a1" } }))).toEqual({
      status: 400,
      name: "ValidationException",
      message: "Invalid filter",
      fieldList: [{ path: "filter", message: "Invalid filter" }],
      hint: 'A filter has exactly one key: there is no implicit AND. Send {"$and":[{"user":"u1"},{"agent":"a1"}]}',
    });
  });

  test("cannot name a non-filterable key", async () => {
    const { query } = await startVectors(
      {},
      { metadataConfiguration: { nonFilterableMetadataKeys: ["text"] } },
    );
    expect(await refused(query({ filter: { $or: [{ a: 1 }, { text: { $exists: true } }] } }))).toMatchObject(
      invalid("Invalid use of non-filterable metadata in filter"),
    );
  });
});

describe("beyond 100 results", () => {
  async function firstOf250() {
    const local = await startVectors();
    await local.put(...line(300));
    const next = (nextToken, more) => local.query({ topK: 250, nextToken, ...more });
    return { ...local, next, first: await next() };
  }

  test("later pages keep the first call's ranking, without what was deleted", async () => {
    const { first, next, put, client } = await firstOf250();
    await put(record("nearer", [0, 0]));
    await client.deleteVectors({ ...MOVIES, keys: ["v100"] });
    const second = await next(first.nextToken);
    const third = await next(second.nextToken);
    expect([first, second, third].flatMap(keysOf)).toEqual(keysOf({ vectors: line(250).toSpliced(100, 1) }));
    expect([first.vectors.length, third.nextToken]).toEqual([100, undefined]);
    expect(keysOf(await next(first.nextToken))).toEqual(keysOf(second));
  });

  test("a changed query or an unknown token is refused", async () => {
    const { first, next } = await firstOf250();
    for (const more of [
      { topK: 251 },
      { filter: { n: 1 } },
      { queryVector: { float32: [0, 1] } },
      { nextToken: "nonsense" },
    ]) {
      expect(await refused(next(first.nextToken, more))).toMatchObject(invalid("Invalid next token"));
    }
  });

  test("a token belongs to its scope, and works where writes are refused", async () => {
    const { next, engine } = await firstOf250();
    const root = engine.scopes.resolve();
    const scope = engine.scopes.open(root, { id: "one", kind: "test", label: "one", readOnly: "No writes." });
    const { nextToken } = await next();
    expect((await next(nextToken)).vectors).toHaveLength(100);
    engine.scopes.close(scope);
    engine.scopes.open(root, { id: "two", kind: "test", label: "two" });
    expect(await refused(next(nextToken))).toMatchObject(invalid("Invalid next token"));
  });

  test("only the latest 256 rankings are kept", async () => {
    const { first, next } = await firstOf250();
    const second = await next();
    for (let i = 0; i < 255; i++) await next();
    expect((await next(second.nextToken)).vectors).toHaveLength(100);
    expect((await refused(next(first.nextToken))).hint).toMatch(/^The token is unknown or has run out/);
  });
});
