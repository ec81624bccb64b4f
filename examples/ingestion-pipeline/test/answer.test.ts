import { s3 } from "@bento/vitest";
import { expect, test } from "vitest";
import { answer } from "../src/answer.js";

test("puts the nearest chunks in the prompt", async () => {
  const text = "Refunds take five days.";
  const chunks = s3.createIndex("search/chunks", { dimension: 256 });
  chunks.put({ key: "refunds", text, metadata: { tenant: "acme", text } });
  s3.reply({ prompt: /refunds/, text: "Five days." });

  expect(await answer(chunks.arn, "acme", "how many days do refunds take?")).toBe("Five days.");
  expect(s3).toHaveReceived("Converse", { prompt: /Refunds take five days/ });
});
