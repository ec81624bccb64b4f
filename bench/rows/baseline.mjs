// Calls whose cost must not follow the size of the baseline.
import assert from "node:assert/strict";
import { join } from "node:path";
import { startServer } from "@bento/core";
import { interleave, time } from "../support/measure.mjs";
import { CONTENT, keyOf, manifestOf } from "../support/objects.mjs";
import { judge, show } from "../support/report.mjs";
import { scratchFolder } from "../support/scratch.mjs";
import { Bucket } from "../support/sdk.mjs";

const CALLS = 50;

async function callsAt(count) {
  const rowOf = (_, n) => JSON.stringify({ key: keyOf(n), vector: [n + 1, 1], n });
  const folder = scratchFolder({ "items.jsonl": Array.from({ length: count }, rowOf).join("\n") });
  const { s3 } = await startServer({ config: false });
  // In the very scope that is measured, which then answers for every body.
  s3.seed([manifestOf(Bucket, count), join(folder, "items.jsonl")]);
  const snapshot = s3.snapshot();
  const badSeed = { buckets: { [Bucket]: { objects: { fine: CONTENT, ["k".repeat(1025)]: CONTENT } } } };
  return {
    "a write and restore(snapshot)": () => {
      s3.bucket(Bucket).write(keyOf(1), "changed");
      s3.restore(snapshot);
    },
    "a seed that throws": () => assert.throws(() => s3.seed(badSeed), /KeyTooLong/),
    "a createBucket that throws": () =>
      assert.throws(() =>
        s3.createBucket("other", { cors: [{ AllowedOrigins: ["*"], AllowedMethods: ["FETCH"] }] }),
      ),
    "SQL's LIMIT 1": () => assert.equal(s3.sql("SELECT * FROM items LIMIT 1").length, 1),
    "SQL's key =": () =>
      assert.equal(s3.sql(`SELECT n FROM items WHERE key = '${keyOf(count - 1)}'`)[0].n, count - 1),
  };
}

const [few, many] = [await callsAt(1000), await callsAt(100_000)];
for (const name of Object.keys(few)) {
  const ms = await interleave(
    { "1,000": () => time(few[name], CALLS), "100,000": () => time(many[name], CALLS) },
    { rounds: 9, warmUp: 2 },
  );
  judge(`${name} at 100,000, over that at 1,000`, ms["100,000"] / ms["1,000"], "×", { atMost: 1.5 });
  show("ms", ms);
}
