// Seeding an unchanged folder again, as each test file does, beside the least that can tell that it is unchanged.
import assert from "node:assert/strict";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startServer } from "@bento/core";
import { interleave, time } from "../support/measure.mjs";
import { CONTENT, keyOf } from "../support/objects.mjs";
import { judge, show } from "../support/report.mjs";
import { scratchFolder } from "../support/scratch.mjs";

async function overChecking(count) {
  const folder = scratchFolder(
    Object.fromEntries(Array.from({ length: count }, (_, n) => [keyOf(n), CONTENT])),
  );
  const paths = () => readdirSync(join(folder, "items")).map((name) => join(folder, "items", name));
  // A file that was written in the last tick of the clock is always read again.
  await sleep(100);
  const server = await startServer({ config: false });
  const seed = async () => {
    server.s3.reset();
    const ms = await time(() => server.s3.seed({ buckets: { assets: { dir: folder } } }));
    assert.equal(server.s3.bucket("assets").text(keyOf(count - 1)), CONTENT);
    return ms;
  };
  const first = await seed();
  const check = () => time(() => paths().map((path) => statSync(path).mtimeMs));
  const ms = await interleave({ again: seed, "listing and stat alone": check }, { rounds: 5 });
  show(`ms at ${count.toLocaleString("en-US")}`, { first, ...ms });
  await server.stop();
  return ms.again / ms["listing and stat alone"];
}

const [few, many] = [await overChecking(1000), await overChecking(100_000)];
show("over listing and stat alone", { "1,000": few, "100,000": many });
judge("that ratio at 100,000, over that at 1,000", many / few, "×", { atMost: 1.5 });
