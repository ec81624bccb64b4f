import { s3 } from "@bento/vitest";
import { expect, inject, test } from "vitest";
import { listKeys, listKeysUntilShortPage } from "../src/list-keys.js";

const reports = s3.createBucket("reports");
for (let day = 100; day < 195; day++) reports.write(`day-${day}.csv`, "");

// Passes when S3 is calm. Under chaos it fails, as it one day would on AWS.
test("the buggy listing finds every report", { fails: inject("chaos") }, async () => {
  expect(await listKeysUntilShortPage("reports")).toHaveLength(95);
});

test("the same seed loses the same reports", async () => {
  const first = await listKeysUntilShortPage("reports");
  s3.reset();
  expect(await listKeysUntilShortPage("reports")).toEqual(first);
});

test("the mended listing finds every report", async () => {
  expect(await listKeys("reports")).toEqual(reports.list());
});
