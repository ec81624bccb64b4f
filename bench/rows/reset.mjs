// Going back to the seeded state. Bento's figure includes the first write afterwards, which is when
// a fork copies. fauxqs's is that of putting the objects again, and leaves out emptying it.
import assert from "node:assert/strict";
import { join } from "node:path";
import { startServer } from "@bento/core";
import { launch } from "../servers/launch.mjs";
import { interleave, time } from "../support/measure.mjs";
import { CONTENT, keyOf, manifestOf } from "../support/objects.mjs";
import { judge, show } from "../support/report.mjs";
import { scratchFolder } from "../support/scratch.mjs";
import { Bucket, clientWithBucket, put } from "../support/sdk.mjs";
import { noise } from "../support/vectors.mjs";

const RESETS = 200;
const DIMENSION = 64;

async function resetting(seed, write, count, seeded) {
  const { s3 } = await startServer({ config: false, seed });
  write(s3, "before");
  s3.reset();
  assert.equal(count(s3), seeded);
  return async (round) => {
    const ms = await time((n) => {
      s3.reset();
      write(s3, `${keyOf((n * 7919) % seeded)}.new`);
    }, RESETS);
    // Counting is slow at 100,000, so it is done in the warm-up, after the same loop.
    if (round === 0) assert.equal(count(s3), seeded + 1);
    return ms;
  };
}

function ofObjects(seeded) {
  const write = (s3, key) => s3.bucket(Bucket).write(key, CONTENT);
  return resetting(manifestOf(Bucket, seeded), write, (s3) => s3.bucket(Bucket).list().length, seeded);
}

function ofVectors(seeded) {
  const rowOf = (_, n) => JSON.stringify({ key: keyOf(n), vector: [...noise(`row ${n}`, DIMENSION)] });
  const folder = scratchFolder({ "items.jsonl": Array.from({ length: seeded }, rowOf).join("\n") });
  const vector = noise("new", DIMENSION);
  const write = (s3, key) => s3.index("items").put([{ key, vector }]);
  return resetting(join(folder, "items.jsonl"), write, (s3) => s3.index("items").count(), seeded);
}

const client = await clientWithBucket(await launch("fauxqs"));
const ms = await interleave(
  {
    "1,000 objects": await ofObjects(1000),
    "100,000 objects": await ofObjects(100_000),
    "1,000 vectors": await ofVectors(1000),
    "100,000 vectors": await ofVectors(100_000),
    "fauxqs, 1,000 objects": async () => 1000 * (await time((n) => put(client, keyOf(n), CONTENT), 1000)),
  },
  { rounds: 15, warmUp: 3 },
);

for (const size of ["1,000", "100,000"]) {
  const speedUp = ms["fauxqs, 1,000 objects"] / ms[`${size} objects`];
  judge(`back to ${size} objects, speed over fauxqs's to 1,000`, speedUp, "×", { atLeast: 1000 });
}
for (const kind of ["objects", "vectors"]) {
  const [few, many] = [ms[`1,000 ${kind}`], ms[`100,000 ${kind}`]];
  judge(`reset and first write at 100,000 ${kind}`, many, " ms", { atMost: 1 });
  judge(`the same, over that at 1,000 ${kind}`, many / few, "×", { atMost: 1.5 });
}
show("ms", ms);
