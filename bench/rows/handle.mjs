// Every other call of the handle that touches only a few records, at 1,000 and 100,000 objects and vectors.
import assert from "node:assert/strict";
import { startServer } from "@bento/core";
import { interleave, time } from "../support/measure.mjs";
import { CONTENT, keyOf, manifestOf } from "../support/objects.mjs";
import { judge, show } from "../support/report.mjs";
import { scratchFolder } from "../support/scratch.mjs";
import { Bucket } from "../support/sdk.mjs";

const CALLS = 50;
/** The only call here that has to visit every key. */
const SEARCH = "text() of a missing key, which names the closest";
const key = keyOf(7);

async function callsAt(count) {
  const rowOf = (_, n) => JSON.stringify({ key: keyOf(n), vector: [n + 1, 1], n });
  const root = scratchFolder({ "items.jsonl": Array.from({ length: count }, rowOf).join("\n") });
  const manifest = manifestOf(Bucket, count);
  manifest.buckets[Bucket].lifecycle = [
    { ID: "logs", Status: "Enabled", Filter: { Prefix: "logs/" }, Expiration: { Days: 1 } },
  ];
  const { s3 } = await startServer({ config: false, seed: [manifest, `${root}/items.jsonl`] });
  const [bucket, index] = [s3.bucket(Bucket), s3.index("items")];
  return {
    "buckets() and indexes()": () => assert.equal(s3.buckets().length + s3.indexes().length, 2),
    "text, stat, exists and presign": () =>
      assert.ok(bucket.text(key) && bucket.stat(key) && bucket.exists(key) && bucket.presign(key)),
    [SEARCH]: () => assert.throws(() => bucket.text("items/none.txt"), /Closest keys/),
    "list() with a narrow prefix": () => assert.equal(bucket.list({ prefix: key }).length, 1),
    "write and delete": () => bucket.delete(bucket.write("new.txt", CONTENT).key),
    "createBucket and deleteBucket": () => s3.deleteBucket(s3.createBucket("other").name),
    "a deleteBucket that throws": () => assert.throws(() => s3.deleteBucket(Bucket), /not empty/),
    "a small seed": () => s3.seed({ buckets: { [Bucket]: { objects: { "seeded.txt": CONTENT } } } }),
    "snapshot()": () => s3.snapshot(),
    "changes()": () => assert.ok(s3.changes().created.length < 5),
    "requests() and policy()": () => assert.ok(s3.requests() && s3.policy()),
    "clock.advance with a lifecycle rule for another prefix": () => s3.clock.advance("2d", { wait: false }),
    "count, stat and get": () => assert.ok(index.count() && index.stat() && index.get([key])[0]),
    "an index's list() with a narrow prefix": () => assert.equal(index.list({ prefix: key }).length, 1),
    "put and delete": () => {
      index.put({ key: "new", vector: [1, 2] });
      index.delete(["new"]);
    },
    "createIndex and deleteIndex": () => s3.deleteIndex(s3.createIndex("other", { dimension: 2 }).name),
  };
}

const [few, many] = [await callsAt(1000), await callsAt(100_000)];
for (const name of Object.keys(few)) {
  const calls = name === SEARCH ? 2 : CALLS;
  const ms = await interleave(
    { "1,000": () => time(few[name], calls), "100,000": () => time(many[name], calls) },
    { rounds: 9, warmUp: 2 },
  );
  judge(`${name} at 100,000, over that at 1,000`, ms["100,000"] / ms["1,000"], "×", {
    atMost: name === SEARCH ? 150 : 1.5,
  });
  show("ms", ms);
}
