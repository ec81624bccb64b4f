// Usage: node seed-jobs.mjs JOB FILE ROWS. Each job gets a fresh process, and prints its figures as JSON.
import assert from "node:assert/strict";
import { createReadStream, readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { startServer } from "@bento/core";
import { time } from "./measure.mjs";

const [job, file, rows] = [process.argv[2], process.argv[3], Number(process.argv[4])];

const JOBS = {
  async parse() {
    let numbers = 0;
    const ms = await time(async () => {
      const input = createReadStream(file, { highWaterMark: 2 ** 20 });
      for await (const line of createInterface({ input })) numbers += JSON.parse(line).vector.length;
    });
    assert.equal(numbers, rows * 1024);
    return { ms };
  },

  async read() {
    return { ms: await time(() => assert.equal(readFileSync(file).length, rows * 1024 * 4)) };
  },

  async seed() {
    const { s3, stop } = await startServer({ config: false });
    const ms = await time(() => s3.seed(file));
    const index = s3.index("large");
    const [{ key, vector }] = index.get([`row-${rows - 1}`]);
    assert.equal(index.query(vector)[0].key, key);
    assert.equal(index.count(), rows);
    const memory = process.memoryUsage.rss();

    // Each fork differs from the seed by a put and a delete, and all stay alive.
    const seeded = s3.snapshot();
    const forks = Array.from({ length: 100 }, (_, n) => {
      s3.restore(seeded);
      index.put([{ key: `fork-${n}`, vector }]);
      index.delete([`row-${n * 500}`]);
      return s3.snapshot();
    });
    const forked = process.memoryUsage.rss();
    s3.restore(forks[42]);
    assert.equal(index.get(["fork-41", "fork-42"]).length, 1);
    await stop();
    return { ms, memory, forked };
  },
};

console.log(JSON.stringify(await JOBS[job]()));
