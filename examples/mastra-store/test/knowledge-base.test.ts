import { CreateVectorBucketCommand } from "@aws-sdk/client-s3vectors";
import { s3 } from "@bento/vitest";
import { beforeAll, expect, test } from "vitest";
import { addArticles, removeArticle, reviseArticle, search, setUp, store } from "../src/knowledge-base.js";

const articles = s3.index("support/articles");

beforeAll(async () => {
  await s3.vectorsClient.send(new CreateVectorBucketCommand({ vectorBucketName: "support" }));
  await setUp();
  await addArticles([
    { id: "router-reset", text: "Reset the router by holding its button.", product: "router", year: 2024 },
    { id: "router-old", text: "Reset the router with a paper clip.", product: "router", year: 2019 },
    { id: "printer-jam", text: "Open the tray to clear a paper jam.", product: "printer", year: 2023 },
  ]);
});

test("creates its index, and can be set up twice", async () => {
  await setUp();
  expect(s3).toHaveIndex("support/articles", { dimension: 1024, nonFilterable: ["text"] });
  expect(await store.listIndexes()).toEqual(["articles"]);
  expect(await store.describeIndex({ indexName: "articles" })).toEqual({
    dimension: 1024,
    metric: "cosine",
    count: 3,
  });
});

test("finds an article", async () => {
  expect(await search("how do I clear a paper jam?")).toRankFirst("printer-jam");
});

test("filters on several fields", async () => {
  const results = await search("reset with a paper clip", { product: "router", year: { $gte: 2020 } });
  expect(results.map(({ id }) => id)).toEqual(["router-reset"]);
});

test("meets AWS's refusal of a filter on the text", async () => {
  await expect(search("reset", { text: "Reset" })).rejects.toThrow(
    "Invalid use of non-filterable metadata in filter",
  );
});

test("revises an article", async () => {
  await reviseArticle({
    id: "printer-jam",
    text: "Replace the toner cartridge.",
    product: "printer",
    year: 2025,
  });
  expect(articles).toHaveVector("printer-jam", { metadata: { year: 2025 } });
  expect(await search("toner")).toRankFirst("printer-jam");
});

test("removes an article", async () => {
  await removeArticle("router-old");
  expect(s3).toHaveChanged({ deleted: ["support/articles/router-old"] });
});

test("deletes its index", async () => {
  await store.deleteIndex({ indexName: "articles" });
  expect(s3).not.toHaveIndex("support/articles");
});
