import { s3 } from "@bento/vitest";
import { beforeAll, expect, test } from "vitest";
import { createIndex, search } from "../src/chunk-index.js";
import { cleanUp, ingest } from "../src/pipeline.js";

const documents = s3.createBucket("documents");
documents.write("acme/returns.md", "Refunds take five days.\n\nReturn parcels by post.");
documents.write("globex/returns.md", "Refunds take ten days.");

const chunks = s3.index("search/chunks");
let indexArn: string;

beforeAll(async () => {
  indexArn = await createIndex("search", "chunks");
  await ingest(indexArn, "acme", new Date("2030-01-01"));
  await ingest(indexArn, "globex", new Date("2030-01-20"));
});

test("makes a chunk of each paragraph", () => {
  expect(chunks).toHaveVectorCount(3);
  expect(chunks).toHaveVector("acme/returns.md#1", {
    metadata: { tenant: "acme", text: "Return parcels by post." },
  });
});

test("searches one tenant, and drops what is far from the question", async () => {
  const results = await search(indexArn, "acme", "do refunds take ten days?");
  expect(results.map(({ key }) => key)).toEqual(["acme/returns.md#0"]);
  expect(await search(indexArn, "acme", "volcano")).toEqual([]);
});

test("writes 500 vectors at a time", async () => {
  documents.write("initech/parts.md", Array.from({ length: 501 }, (_, i) => `Part ${i}.`).join("\n\n"));
  await ingest(indexArn, "initech");
  expect(s3).toHaveReceived("PutVectors", { input: { indexArn }, times: 2 });
  expect(chunks).toHaveVectorCount(3 + 501);
});

test("follows a document that was edited", async () => {
  documents.write("acme/returns.md", "We exchange goods in any shop.");
  await ingest(indexArn, "acme");
  expect(s3).toHaveChanged({
    updated: ["documents/acme/returns.md", "search/chunks/acme/returns.md#0"],
    deleted: ["search/chunks/acme/returns.md#1"],
  });
  expect(await search(indexArn, "acme", "exchange goods")).toRankFirst("acme/returns.md#0");
});

test("outlasts throttling by Bedrock", async () => {
  s3.fail({ operation: "InvokeModel", error: "ThrottlingException", times: 1 });
  await ingest(indexArn, "globex");
  expect(s3).toHaveReceived("InvokeModel", { status: 429, times: 1 });
  expect(s3).toHaveReceived("PutVectors", { key: "globex/returns.md#0" });
});

test("cleans up the chunks that have expired", async () => {
  expect(await cleanUp(indexArn, new Date("2030-02-05"))).toBe(2);
  expect(chunks.list()).toEqual(["globex/returns.md#0"]);
});
