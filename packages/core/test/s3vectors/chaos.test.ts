import { paginateListVectors } from "@aws-sdk/client-s3vectors";
import { expect, test, vi } from "vitest";
import { INDEX_ARN, keysOf, line, MOVIES, record, refused, startVectors } from "./setup.js";

const ALL = keysOf({ vectors: line(20) });

async function start(chaos) {
  const local = await startVectors({ chaos });
  await local.put(...line(20));
  return local;
}

/** The different answers that 25 calls give. */
async function answers(call) {
  const seen = new Set();
  for (let i = 0; i < 25; i++) seen.add(keysOf(await call()).join());
  return [...seen];
}

test("pages are short or empty, are not in key order, lose nothing, and repeat with the seed", async () => {
  const pagesFor = async (seed) => {
    const { client } = await start(seed);
    const pages = [];
    for await (const page of paginateListVectors({ client, pageSize: 2 }, { ...MOVIES }))
      pages.push(keysOf(page));
    return pages;
  };
  const pages = await pagesFor(7);
  expect(pages.flat().sort()).toEqual(ALL);
  expect(pages.flat()).not.toEqual(ALL);
  expect((await pagesFor(8)).flat()).toEqual(pages.flat());
  expect(new Set(pages.slice(0, -1).map((page) => page.length))).toEqual(new Set([0, 1, 2]));
  expect(await pagesFor(7)).toEqual(pages);
});

test("GetVectors and ties come in any order, and other results do not", async () => {
  const { client, put, query } = await start(7);
  expect((await answers(() => client.getVectors({ ...MOVIES, keys: ["v001", "v002"] }))).sort()).toEqual([
    "v001,v002",
    "v002,v001",
  ]);
  await put(record("twin", [1, 0]));
  expect((await answers(() => query({ topK: 2 }))).sort()).toEqual(["v000,twin", "v000,v001"]);
});

test("a deleted vector may use up a place, and never comes back", async () => {
  const { client, put, query } = await start(7);
  await client.deleteVectors({ ...MOVIES, keys: ["v000"] });
  expect((await answers(() => query({ topK: 3 }))).sort()).toEqual(["v001,v002", "v001,v002,v003"]);
  expect(await answers(() => query({ topK: 1, filter: { n: { $gt: 0 } } }))).toEqual(["v001"]);
  await put(record("v000", [0, 0]));
  expect(await answers(() => query({ topK: 2 }))).toEqual(["v000,v001"]);
});

test("without chaos, a delete frees its place at once", async () => {
  const { client, query } = await start(undefined);
  await client.deleteVectors({ ...MOVIES, keys: ["v000"] });
  expect(await answers(() => query({ topK: 3 }))).toEqual(["v001,v002,v003"]);
});

test("distances are close, and seldom exact", async () => {
  const { query } = await start(7);
  const { vectors } = await query({ topK: 4, returnDistance: true });
  for (const [n, { distance }] of [...vectors.entries()].slice(1)) {
    expect(distance).not.toBe(n * n);
    expect(distance / (n * n)).toBeCloseTo(1, 2);
  }
});

test("a narrow filter may find too little in a CLASSIC index, and not in an ENHANCED one", async () => {
  const found = async (defaults) => {
    const { put, query } = await startVectors({ chaos: 7, defaults });
    await put(...line(200));
    return (await answers(() => query({ filter: { n: { $in: [1, 199] } } }))).sort();
  };
  expect(await found("legacy")).toEqual(["v001", "v001,v199"]);
  expect(await found("current")).toEqual(["v001,v199"]);
});

test("a large index misses a few neighbours, and sustained writes are throttled", async () => {
  const { clientFor, query } = await startVectors({ chaos: 7 });
  const all = line(3000);
  const once = clientFor({ maxAttempts: 1 });
  const batch = (n) => ({ ...MOVIES, vectors: all.slice(n * 500, n * 500 + 500) });
  for (let n = 0; n < 5; n++) await once.putVectors(batch(n));
  expect(await refused(once.putVectors(batch(5)))).toMatchObject({
    status: 429,
    name: "TooManyRequestsException",
  });
  // The SDK's own retries always pass, however many writes are in flight.
  const retrying = clientFor({ maxAttempts: 2 });
  await Promise.all([0, 1, 2, 3, 4, 5].map((n) => retrying.putVectors(batch(n))));
  const nearest = keysOf({ vectors: all.slice(0, 100) });
  const recalled = keysOf(await query({ topK: 100 })).filter((key) => nearest.includes(key));
  expect(recalled.length).toBeGreaterThanOrEqual(85);
  expect(recalled.length).toBeLessThan(100);
});

test("changes to one resource's tags conflict if they overlap, and never one after another", async () => {
  const { client } = await start(7);
  const tag = (key) => client.tagResource({ resourceArn: INDEX_ARN, tags: { [key]: "v" } });
  await tag("a");
  await tag("b");
  // A stalled machine may deliver a pair one after the other, so try until they overlap.
  const error = await vi.waitUntil(
    () =>
      Promise.all([tag("c"), tag("d")]).then(
        () => undefined,
        (error) => error,
      ),
    20_000,
  );
  expect(error).toMatchObject({
    name: "ConflictException",
    message: "The resource tags were modified by another request. Please retry the operation.",
  });
});
