import { s3, seed } from "@bento/vitest";
import { describe, expect, test } from "vitest";

describe("a block with a broken seed", () => {
  seed("broken.jsonl");
  test("is not run", () => undefined);
});

describe.skip("a skipped block", () => {
  seed("never-read.jsonl");
  test("is skipped", () => undefined);
});

test("a failed seed changes nothing", () => {
  expect(() => seed([{ buckets: { files: {} } }, "broken.jsonl"])).toThrow("broken.jsonl");
  expect([s3.buckets(), s3.indexes()]).toEqual([[], []]);
});

test("fails a matcher", () => {
  s3.createBucket("files").write("big.bin", Buffer.alloc(200_000));
  console.log(`endpoint: ${s3.endpoint}`);
  expect(s3).toHaveObject("files/bug.bin");
});
