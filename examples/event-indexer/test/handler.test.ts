import { s3 } from "@bento/vitest";
import { expect, test } from "vitest";
import { handler } from "../src/handler.js";

const documents = s3.createBucket("documents");
const index = s3.createIndex("search/documents");
s3.on("ObjectCreated", { bucket: "documents", suffix: ".md" }, handler);
s3.on("ObjectRemoved", { bucket: "documents", suffix: ".md" }, handler);

test("an upload is indexed", async () => {
  documents.write("guides/sour dough.md", "Feed the starter, then fold the dough and bake it.");
  documents.write("guides/puncture.md", "Take off the tyre and patch the inner tube.");
  await s3.settled();

  expect(index.query("how to bake dough")).toRankFirst("guides/sour dough.md");
});

test("other kinds of file are left alone", async () => {
  documents.write("logo.png", new Uint8Array(8));
  await s3.settled();

  expect(index).toHaveVectorCount(0);
});

test("a deleted document leaves the index", async () => {
  documents.write("old.md", "Out of date.");
  await s3.settled();
  expect(index).toHaveVector("old.md");

  documents.delete("old.md");
  await s3.settled();
  expect(index).not.toHaveVector("old.md");
});

test("the handler gets through a throttled model", async () => {
  s3.fail({ operation: "InvokeModel", error: "ThrottlingException", times: 1 });
  documents.write("busy.md", "Everyone is asking at once.");
  await s3.settled();

  expect(s3).toHaveReceived("InvokeModel", { times: 2 });
  expect(index).toHaveVector("busy.md");
});
