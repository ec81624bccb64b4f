// The longest that a write waits while a data folder's journal is rewritten.
import assert from "node:assert/strict";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { startServer } from "@bento/core";
import { CONTENT, manifestOf } from "../support/objects.mjs";
import { judge, show } from "../support/report.mjs";
import { scratchFolder } from "../support/scratch.mjs";
import { Bucket } from "../support/sdk.mjs";

const OBJECTS = 100_000;
// Large records bring the next checkpoint sooner.
const metadata = { padding: "x".repeat(1900) };

const dataDir = scratchFolder({});
const journal = join(dataDir, "journal");
// Stopping waits for the checkpoint that the seed sets off.
await (await startServer({ config: false, dataDir, seed: manifestOf(Bucket, OBJECTS) })).stop();
const server = await startServer({ config: false, dataDir });
const bucket = server.s3.bucket(Bucket);

const { ino } = statSync(journal);
const waits = [];
while (statSync(journal).ino === ino) {
  const start = performance.now();
  bucket.write("hot", CONTENT, { metadata });
  const waited = performance.now() - start;
  if (waits.length > 0 || existsSync(`${journal}.next`)) waits.push(waited);
}
assert.ok(waits.length > 10);
await server.stop();

waits.sort((a, b) => a - b);
judge("longest wait of a write during a checkpoint of 100,000 objects", waits.at(-1), " ms", { atMost: 100 });
show("ms", { "median wait": waits[waits.length >> 1] });
