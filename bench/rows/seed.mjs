// Seeding 57,000 × 1024 from JSONL, first with an empty cache and then from it, and the memory that it takes.
import { closeSync, fsyncSync, openSync, rmSync, statSync, writeSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { interleave, mapValues } from "../support/measure.mjs";
import { judge, show } from "../support/report.mjs";
import { runNode } from "../support/run-node.mjs";
import { scratchFolder } from "../support/scratch.mjs";
import { noise } from "../support/vectors.mjs";

const [ROWS, DIMENSION, MB] = [57_000, 1024, 1e6];
const folder = scratchFolder();
const [jsonl, floats, cache] = ["large.jsonl", "floats", "cache"].map((name) => join(folder, name));

function writeRows(path, rowOf) {
  const file = openSync(path, "w");
  for (let n = 0; n < ROWS; n++) writeSync(file, rowOf(n));
  fsyncSync(file);
  closeSync(file);
}

// Nine decimals, as embedding services print them. Written once each, since printing is slow.
const NUMBERS = Array.from({ length: 256 }, (_, n) => (Math.sin(n + 1) / 16).toFixed(9));
writeRows(jsonl, (n) => {
  const numbers = [];
  for (const value of noise(`row ${n}`, DIMENSION)) numbers.push(NUMBERS[(value + 1) * 128]);
  return `{"key":"row-${n}","title":"Row number ${n}","group":${n % 100},"vector":[${numbers}]}\n`;
});
const anyRow = noise("any", DIMENSION);
writeRows(floats, () => anyRow);

async function job(name, file) {
  const script = fileURLToPath(new URL("../support/seed-jobs.mjs", import.meta.url));
  return JSON.parse(await runNode([script, name, file, String(ROWS)], { env: { BENTO_CACHE_DIR: cache } }));
}

function firstSeed() {
  rmSync(cache, { recursive: true, force: true });
  return job("seed", jsonl);
}

const { parse, first } = await interleave(
  { parse: () => job("parse", jsonl), first: firstSeed },
  { rounds: 3, warmUp: 0 },
);
const { read, cached } = await interleave(
  { read: () => job("read", floats), cached: () => job("seed", jsonl) },
  { rounds: 7 },
);

judge("seed of 57,000 × 1024, over reading lines and JSON.parse", first.ms / parse.ms, "×", { atMost: 1.5 });
judge("from the cache, over reading the floats", cached.ms / read.ms, "×", { atMost: 3 });
show(
  `ms, for ${Math.round(statSync(jsonl).size / MB)} MB of JSONL`,
  mapValues({ parse, first, read, cached }, ({ ms }) => ms),
);
const atMost = (1.5 * statSync(floats).size) / MB + 100;
for (const [how, { memory, forked }] of Object.entries({ "a first seed": first, "a cached seed": cached })) {
  judge(`the whole process's memory after ${how} and a query`, memory / MB, " MB", { atMost });
  judge("100 forks add", (forked / memory - 1) * 100, "%", { atMost: 10 });
}
