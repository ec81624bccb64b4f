import { paginateListVectors } from "@aws-sdk/client-s3vectors";
import { describe, expect, test } from "vitest";
import { constraint, invalid, keysOf, line, MOVIES, MUST, record, refused, startVectors } from "./setup.js";

const FILTERABLE = "Filterable metadata must have at most 2048 bytes";
const TOTAL = "Metadata object must have at most 40960 bytes";
const BULK = { metadataConfiguration: { nonFilterableMetadataKeys: ["bulk"] } };
const fields = (length, value) => Object.fromEntries(Array.from({ length }, (_, n) => [`b${n}`, value]));
const badRecord = (reason, path) =>
  invalid(`Invalid record for key 'bad': ${reason}`, { fieldList: [{ path, message: reason }] });

test("a put rounds to float32 and replaces the whole record", async () => {
  const { client, put } = await startVectors();
  const get = async (more) =>
    (await client.getVectors({ ...MOVIES, keys: ["a", "A", "a"], ...more })).vectors;
  const metadata = { n: 0.1 + 0.2, "": "", "a.b": [""], $x: [1, 1], ["k".repeat(1024)]: true };
  await put(record("a", [0.9, 1e-46], metadata));
  expect(await get()).toEqual([{ key: "a" }]);
  expect(await get({ returnData: true, returnMetadata: true })).toEqual([
    record("a", [0.8999999761581421, 0], metadata),
  ]);
  await put(record("a", [0, 0]));
  expect(await get({ returnData: true, returnMetadata: true })).toEqual([record("a", [0, 0], {})]);
  await client.deleteVectors({ ...MOVIES, keys: ["a", "unknown"] });
  expect(await get()).toEqual([]);
});

test("one bad record refuses its whole batch", async () => {
  const { put, stored } = await startVectors({}, { distanceMetric: "cosine", ...BULK });
  for (const [float32, reason] of [
    [[1], "vector must have length 2, but has length 1"],
    [[1, Number.NaN], "vector contains NaNs or Infs"],
    [[1e39, 1], "vector contains NaNs or Infs"],
    [[0, 1e-46], "cosine distance does not support vectors with zero norm"],
  ]) {
    expect(await refused(put(record("good"), record("bad", float32)))).toMatchObject(
      badRecord(reason, "vectors[1]"),
    );
  }
  const values = "Metadata values must be strings, numbers, booleans, or arrays";
  const elements = "Metadata array values must be strings or numbers";
  for (const [metadata, reason] of [
    [{ a: null }, values],
    [{ bulk: { nested: 1 } }, values],
    ...[[true], [{}], ["a", 1], [null], [[1]]].map((a) => [{ a }, elements]),
    [{ a: [] }, "Empty arrays are not allowed in metadata"],
    [fields(51, 1), "Metadata object must have at most 50 keys"],
    ['{"a":1}', "Metadata must be a JSON object"],
  ]) {
    expect(await refused(put(record("good"), record("bad", [1, 0], metadata)))).toMatchObject(
      badRecord(reason, "vectors[1].metadata"),
    );
  }
  expect(await refused(put(record("good"), record("good")))).toMatchObject(
    invalid("Request must not contain duplicate keys"),
  );
  expect(await stored()).toEqual([]);
  await put(record("fifty", [1, 0], fields(50, 1)));
});

test("an ENHANCED index takes 40 KB that is filterable, in strings of 2 KB, and 100 KB in all", async () => {
  const { put } = await startVectors({}, BULK);
  const x = (length) => "x".repeat(length);
  await put(record("memory", [1, 0], { data: x(1500), lemmas: x(1500), bulk: x(60_000) }));
  for (const [largest, metadataOf, reason] of [
    [2048, (n) => ({ f: x(n) }), FILTERABLE],
    [1024, (n) => ({ f: ["a", "é".repeat(n)] }), FILTERABLE],
    [863, (n) => ({ f: [...Array(20).fill(x(2000)), x(n)] }), FILTERABLE.replace("2048", "40960")],
    [102_384, (n) => ({ bulk: x(n) }), TOTAL.replace("40960", "102400")],
  ]) {
    await put(record("fits", [1, 0], metadataOf(largest)));
    expect(await refused(put(record("bad", [1, 0], metadataOf(largest + 1))))).toMatchObject(
      badRecord(reason, "vectors[0].metadata"),
    );
  }
});

test("a CLASSIC index's metadata is measured to the byte", async () => {
  const { put } = await startVectors({ defaults: "legacy" }, BULK);
  for (const [largest, metadataOf, reason] of [
    [2035, (n) => ({ f: "x".repeat(n) }), FILTERABLE],
    [2035, (n) => ({ f: "\n".repeat(n) }), FILTERABLE],
    [1017, (n) => ({ f: "é".repeat(n) }), FILTERABLE],
    [1626, (n) => ({ f: "x".repeat(n), a: Array(50).fill(1234.5) }), FILTERABLE],
    [1935, (n) => ({ f: "x".repeat(n), ...fields(10, true) }), FILTERABLE],
    [40_944, (n) => ({ bulk: "x".repeat(n) }), TOTAL],
  ]) {
    await put(record("fits", [1, 0], metadataOf(largest)));
    expect(await refused(put(record("bad", [1, 0], metadataOf(largest + 1))))).toMatchObject(
      badRecord(reason, "vectors[0].metadata"),
    );
  }
});

test("a page of text needs a non-filterable key, and the hint says so", async () => {
  const { put } = await startVectors({}, BULK);
  const page = "x".repeat(3000);
  expect(await refused(put(record("bad", [1, 0], { title: "Jaws", text: page })))).toMatchObject({
    ...badRecord(FILTERABLE, "vectors[0].metadata"),
    hint: 'The filterable key "text" has a string of 3000 bytes, 952 over the limit for one string. Shorten that, or list it in nonFilterableMetadataKeys when the index is created.',
  });
  await put(record("good", [1, 0], { title: "Jaws", bulk: page }));
});

test("keys are limited in characters, in bytes and in number", async () => {
  const { client, put } = await startVectors();
  await put(record("é".repeat(512)));
  const keys = ["😀".repeat(600)];
  for (const call of [
    () => put(record(keys[0])),
    () => client.getVectors({ ...MOVIES, keys }),
    () => client.deleteVectors({ ...MOVIES, keys }),
  ]) {
    expect(await refused(call())).toMatchObject(invalid("Record key length exceeds the maximum allowed"));
  }
  const length = (path, given, most) =>
    constraint(
      path,
      `Value with length ${given} at '${path}' ${MUST} have length between 1 and ${most}, inclusive`,
    );
  expect(await refused(put(record("")))).toMatchObject(length("/vectors/0/key", 0, 1024));
  expect(await refused(put(...line(501)))).toMatchObject(length("/vectors", 501, 500));
  expect(await refused(client.getVectors({ ...MOVIES, keys: keysOf({ vectors: line(101) }) }))).toMatchObject(
    length("/keys", 101, 100),
  );
  expect(await refused(client.deleteVectors({ ...MOVIES, keys: ["a", "a"] }))).toMatchObject(
    invalid("Request must not contain duplicate keys"),
  );
});

describe("ListVectors", () => {
  async function pagesOf(client, more) {
    const pages = [];
    for await (const page of paginateListVectors({ client }, { ...MOVIES, ...more }))
      pages.push(keysOf(page));
    return pages;
  }

  test("pages by 500, and its segments cover the index once", async () => {
    const { client, put } = await startVectors();
    const vectors = line(600);
    await put(...vectors.slice(0, 300));
    await put(...vectors.slice(300));
    expect((await pagesOf(client)).map((page) => page.length)).toEqual([500, 100]);
    const segments = [];
    for (const segmentIndex of [0, 1, 2])
      segments.push((await pagesOf(client, { segmentCount: 3, segmentIndex, maxResults: 70 })).flat());
    expect(segments.flat().sort()).toEqual(keysOf({ vectors }));
    for (const segment of segments) expect(segment.length).toBeGreaterThan(150);
  });

  test("ends a page at 1 MB, and resumes after the longest key", async () => {
    const { client, put } = await startVectors({}, BULK);
    await put(
      ...line(30).map(({ key }) => record(key.padEnd(1024, "\n"), [1, 0], { bulk: "x".repeat(40_000) })),
    );
    expect((await pagesOf(client, { returnMetadata: true })).map((page) => page.length)).toEqual([26, 4]);
  });

  test("refuses bad segments and tokens", async () => {
    const { client } = await startVectors();
    const list = (more) => refused(client.listVectors({ ...MOVIES, ...more }));
    const message = "Segment index is zero-indexed and must be smaller than segment count";
    expect(await list({ segmentCount: 2, segmentIndex: 2 })).toMatchObject(
      invalid(message, { fieldList: [{ path: "segment_index", message }] }),
    );
    expect(await list({ segmentCount: 2 })).toMatchObject({ status: 400, hint: "Add segmentIndex." });
    expect(await list({ nextToken: "nonsense" })).toMatchObject(invalid("Invalid next token"));
  });
});
