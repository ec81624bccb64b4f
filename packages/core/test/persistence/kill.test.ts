import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Random } from "../../src/support/random.js";
import { spawnServer, tempFolder } from "./support.js";

const KILLS = 100;
const INDEX = { vectorBucketName: "load", indexName: "load" };
const VECTOR_KEYS = ["a", "b", "c", "d"];
const DIMENSION = 1024;

// Each writer stores one growing number in its own way. `read` fails on anything half-written.
const objectWriter = (key, repeats) => ({
  write: (server, n) =>
    server.send("PUT", `/load/${key}`, `${n};`.repeat(repeats), { "x-amz-meta-n": `${n}` }),
  async read(server) {
    const response = await server.send("GET", `/load/${key}`);
    const n = Number(response.headers.get("x-amz-meta-n"));
    expect((await response.text()) === `${n};`.repeat(repeats), `the body of ${key}`).toBe(true);
    return n;
  },
});

// Write 2k makes the object k + 1, and write 2k + 1 deletes the object k.
const deletingWriter = {
  write: (server, n) =>
    n % 2
      ? server.send("DELETE", `/load/queue/${(n - 1) / 2}`)
      : server.send("PUT", `/load/queue/${n / 2 + 1}`, "job"),
  async read(server) {
    const listing = await (await server.send("GET", "/load?list-type=2&prefix=queue/")).text();
    const jobs = Array.from(listing.matchAll(/<Key>queue\/(\d+)/g), ([, job]) => Number(job));
    const oldest = Math.min(...jobs);
    expect([[oldest], [oldest, oldest + 1]]).toContainEqual(jobs.sort((a, b) => a - b));
    return 2 * oldest - 2 + jobs.length;
  },
};

const vectorWriter = {
  write(server, n) {
    const data = { float32: Array(DIMENSION).fill(n) };
    // The padding makes the journal grow fast enough for kills to meet checkpoints.
    const metadata = { n, padding: "x".repeat(30_000) };
    return server.call("PutVectors", {
      ...INDEX,
      vectors: VECTOR_KEYS.map((key) => ({ key, data, metadata })),
    });
  },
  async read(server) {
    const input = { ...INDEX, keys: VECTOR_KEYS, returnData: true, returnMetadata: true };
    const { vectors } = await (await server.call("GetVectors", input)).json();
    const numbers = new Set(vectors.flatMap(({ data, metadata }) => [metadata.n, ...data.float32]));
    expect([vectors.length, numbers.size]).toEqual([VECTOR_KEYS.length, 1]);
    return [...numbers][0];
  },
};

test(`${KILLS} kills under load lose nothing acknowledged and show nothing half-written`, async () => {
  const folder = tempFolder();
  const random = new Random(5);
  const writers = [
    objectWriter("small", 1),
    objectWriter("medium", 2000),
    objectWriter("large", 100_000),
    deletingWriter,
    vectorWriter,
  ].map((writer) => ({ ...writer, acknowledged: 1, sent: 1 }));
  let server = await spawnServer(folder);
  await server.send("PUT", "/load");
  await server.call("CreateVectorBucket", { vectorBucketName: "load" });
  await server.call("CreateIndex", {
    ...INDEX,
    dataType: "float32",
    dimension: DIMENSION,
    distanceMetric: "euclidean",
    metadataConfiguration: { nonFilterableMetadataKeys: ["padding"] },
  });
  await deletingWriter.write(server, 0);
  for (const writer of writers) expect((await writer.write(server, 1)).ok).toBe(true);

  for (let kill = 0; kill < KILLS; kill++) {
    let untilKill = 1 + random.below(15);
    await Promise.all(
      writers.map(async (writer) => {
        for (;;) {
          const response = await writer.write(server, ++writer.sent).catch(() => undefined);
          if (!response) return;
          expect(response.ok).toBe(true);
          writer.acknowledged = writer.sent;
          if (--untilKill === 0) setTimeout(server.kill, random.below(4));
        }
      }),
    );
    await server.kill();
    server = await spawnServer(folder);
    for (const writer of writers) {
      const found = await writer.read(server);
      expect([writer.acknowledged, writer.sent]).toContain(found);
      writer.acknowledged = writer.sent = found;
    }
    // One file for each object that exists: the rest were swept.
    expect(readdirSync(join(folder, "bodies"))).toHaveLength(5 - (writers[3].sent % 2));
  }
  expect(statSync(join(folder, "journal")).size).toBeLessThan(2_500_000);
}, 600_000);
