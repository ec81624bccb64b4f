import { s3 } from "@bento/vitest";
import { Document } from "@langchain/core/documents";
import { beforeAll, expect, test } from "vitest";
import { answer, classify } from "../src/answer.js";
import { handbook } from "../src/handbook.js";

const index = s3.index("company/handbook");
const page = (id: string, team: string, pageContent: string) =>
  new Document({ id, pageContent, metadata: { team } });

beforeAll(async () => {
  await handbook.create(1024);
  await handbook.addDocuments([
    page("holiday", "people", "Everyone has 25 days of paid holiday a year."),
    page("expenses", "finance", "Claim travel expenses within 30 days, with receipts."),
    page("laptop", "it", "Report a lost or stolen laptop at once."),
  ]);
});

test("stores each page with its text", () => {
  expect(index).toHaveVectorCount(3);
  expect(index).toHaveVector("laptop", { metadata: { team: "it", pageContent: /stolen/ } });
});

test("finds pages, with or without scores", async () => {
  expect(await handbook.similaritySearch("days of holiday")).toRankFirst("holiday");
  expect(await handbook.similaritySearchWithScore("days of holiday")).toRankInOrder(["holiday", "expenses"]);
});

test("retrieves the right page for each known question", async () => {
  const retriever = handbook.asRetriever({ k: 2 });
  const search = (question: string) => retriever.invoke(question);
  await expect(search).toRetrieve("test/golden.jsonl", { k: 2, recall: 1, mrr: 0.9 });
});

test("filters by team", async () => {
  const pages = await handbook.similaritySearch("days of holiday", 3, { team: "finance" });
  expect(pages.map(({ id }) => id)).toEqual(["expenses"]);
});

test("meets AWS's refusal of two conditions without $and", async () => {
  await expect(handbook.similaritySearch("holiday", 3, { team: "it", year: 2025 })).rejects.toThrow(
    "Invalid filter",
  );
});

test("updates a page", async () => {
  await handbook.addDocuments([page("laptop", "it", "Phones are replaced every three years.")]);
  expect(s3).toHaveChanged({ updated: ["company/handbook/laptop"] });
  expect(await handbook.similaritySearch("replacing a phone")).toRankFirst("laptop");
});

test("deletes a page", async () => {
  await handbook.delete({ ids: ["holiday"] });
  expect(index).not.toHaveVector("holiday");
  expect(await handbook.similaritySearch("days of holiday")).not.toRankWithin("holiday", 3);
});

test("answers from the pages that it retrieved", async () => {
  s3.reply({ prompt: /holiday/, text: "You have 25 days." });
  expect(await answer.invoke("How many days of holiday do I get?")).toBe("You have 25 days.");
  expect(s3).toHaveReceived("Converse", { prompt: "25 days of paid holiday" });
});

test("streams an answer", async () => {
  s3.reply({ text: "Report it at once." });
  const pieces: string[] = [];
  for await (const piece of await answer.stream("My laptop was stolen")) pieces.push(piece);
  expect(pieces.filter(Boolean)).toEqual(["Report", " it", " at", " once."]);
});

test("gets structured output through a tool call", async () => {
  s3.reply({ toolUse: { name: "classify", input: { team: "it" } } });
  expect(await classify.invoke("My laptop was stolen")).toEqual({ team: "it" });
});
