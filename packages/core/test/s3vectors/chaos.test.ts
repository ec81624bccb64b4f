import { paginateListVectors } from "@aws-sdk/client-s3vectors";
import { expect, test } from "vitest";
import { keysOf, line, MOVIES, record, startVectors } from "./setup.js";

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

test("pages are short or empty, lose nothing, and repeat with the seed", async () => {
  const pagesFor = async (seed) => {
    const { client } = await start(seed);
    const pages = [];
    for await (const page of paginateListVectors({ client, pageSize: 2 }, { ...MOVIES }))
      pages.push(keysOf(page));
    return pages;
  };
  const pages = await pagesFor(7);
  expect(pages.flat()).toEqual(ALL);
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
