// Runs `node --expose-gc many-tests.mjs TESTS own|hosted [leak]` tests as a plugin would, and prints what
// the process holds after the first half and after the second.
import assert from "node:assert/strict";
import { readdirSync, statSync } from "node:fs";
import { Session } from "node:inspector/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { S3 } from "@aws-sdk/client-s3";
import { S3Vectors } from "@aws-sdk/client-s3vectors";
import { attachSession, startHost, startSession } from "../../../dist/testing.mjs";

const [count, placement, leak] = process.argv.slice(2);
const TESTS_IN_A_FILE = 50;
const [SMALL, LARGE] = [Buffer.alloc(20_000, 1), Buffer.alloc(100_000, 2)];
const float32 = Array.from({ length: 64 }, (_, i) => i + 1);
const at = (Key, more) => ({ Bucket: "files", Key, ...more });

const root = process.cwd();
const host = placement === "hosted" ? await startHost({ root }) : undefined;
const session = host ? await attachSession(host.address) : startSession({ root });

/** Each test does one of these beside its writes. */
const EXTRAS = [
  async ({ s3, objects }) => {
    s3.fail({ operation: "PutObject", error: "SlowDown", times: 1 });
    await assert.rejects(objects.putObject(at("refused", { Body: LARGE })), { name: "SlowDown" });
  },
  async ({ s3, objects }) => {
    s3.fail({ operation: "GetObject", error: "TruncatedBody" });
    await assert.rejects(objects.getObject(at("large")).then(({ Body }) => Body.transformToByteArray()));
  },
  async ({ s3 }) => {
    const heard = [SMALL.toString("hex")];
    s3.on("ObjectCreated", (event) => void heard.push(event));
    s3.bucket("files").write("announced", "x");
    await s3.settled();
    assert.equal(heard.length, 2);
  },
  ({ s3 }) => {
    const snapshot = s3.snapshot();
    s3.bucket("files").write("large", LARGE);
    s3.snapshot();
    s3.restore(snapshot);
  },
  async ({ objects }, number) => {
    const { UploadId } = await objects.createMultipartUpload(at("parts"));
    const { ETag } = await objects.uploadPart(at("parts", { UploadId, PartNumber: 1, Body: LARGE }));
    const MultipartUpload = { Parts: [{ PartNumber: 1, ETag }] };
    // Every other one is left unfinished.
    if (number % 20 < 10) await objects.completeMultipartUpload(at("parts", { UploadId, MultipartUpload }));
  },
  async ({ vectors }, number) => {
    const index = { vectorBucketName: "fixtures", indexName: "points" };
    await vectors.putVectors({ ...index, vectors: [{ key: `sent-${number}`, data: { float32 } }] });
    await vectors.queryVectors({ ...index, topK: 1, queryVector: { float32 } });
  },
  ({ objects }, number) => objects.putObject(at(`sent-${number}`, { Body: LARGE })),
  ({ objects }, number) => objects.putObject(at(`sent-${number}`, { Body: SMALL })),
  ({ s3 }, number) => s3.seed({ buckets: { seeded: { objects: { [number]: `text ${number}` } } } }),
  ({ s3 }) => assert.equal(s3.index("points").query(float32, { topK: 20 }).length, 11),
];

async function runTest(app, number) {
  const { s3 } = app;
  s3.bucket("files").write(`small-${number}`, SMALL);
  s3.bucket("files").write("large", LARGE);
  const metadata = { note: `written by test ${number}` };
  s3.index("points").put(
    Array.from({ length: 10 }, (_, i) => ({ key: `${number}-${i}`, vector: float32, metadata })),
  );
  await EXTRAS[number % EXTRAS.length](app, number);
}

async function runFile(first) {
  const uninstall = session.install();
  const { s3 } = session;
  const config = { ...s3.clientConfig, maxAttempts: 1 };
  const app = { s3, objects: new S3(config), vectors: new S3Vectors(config) };
  const file = await session.open({ kind: "file", label: `${first}.test.ts` });
  file.run(() => {
    s3.createBucket("files").write("large", LARGE);
    s3.createIndex("points", { dimension: 64 }).put([{ key: "baseline", vector: float32 }]);
  });
  for (let number = first; number < first + TESTS_IN_A_FILE; number++) {
    const test = await file.open({ kind: "test", label: `test ${number}` });
    await test.run(() => runTest(app, number));
    if (!leak) assert.deepEqual((await test.end()).errors, []);
  }
  if (!leak) await file.end();
  if (!leak) for (const client of [app.objects, app.vectors]) client.destroy();
  uninstall();
}

/** The least of several readings, since buffers are freed a little after a collection. It runs in each thread. */
function held() {
  const readings = Array.from({ length: 5 }, () => {
    gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  });
  return Math.min(...readings);
}

/** Asks this process's own debugger for the memory of each Worker. */
async function heldByWorkers() {
  const inspector = new Session();
  const workers = [];
  inspector.connect();
  inspector.on("NodeWorker.attachedToWorker", ({ params }) => workers.push(params.sessionId));
  await inspector.post("NodeWorker.enable", { waitForDebuggerOnStart: false });
  const message = JSON.stringify({
    id: 1,
    method: "Runtime.evaluate",
    params: { expression: `(${held})()` },
  });
  let total = 0;
  for (const sessionId of workers) {
    const answer = new Promise((resolve) => inspector.once("NodeWorker.receivedMessageFromWorker", resolve));
    await inspector.post("NodeWorker.sendMessageToWorker", { sessionId, message });
    total += JSON.parse((await answer).params.message).result.result.value;
  }
  inspector.disconnect();
  return total;
}

async function measure() {
  const workers = await heldByWorkers();
  const testThread = held();
  const files = readdirSync(tmpdir(), { recursive: true })
    .map((name) => statSync(join(tmpdir(), name), { throwIfNoEntry: false }))
    .filter((stat) => stat?.isFile());
  return {
    workers,
    testThread,
    descriptors: process.platform === "win32" ? 0 : readdirSync("/dev/fd").length,
    disk: files.reduce((sum, { size }) => sum + size, 0),
  };
}

const keepAlive = setInterval(() => undefined, 1000);
const halves = [];
for (const start of [0, count / 2]) {
  for (let first = start; first < start + count / 2; first += TESTS_IN_A_FILE) await runFile(first);
  // Bodies and sockets go a moment after their scope, so this waits for the server to have had its turns.
  for (let turn = 0; turn < 20; turn++) await (await session.open({ kind: "file", label: "empty" })).end();
  halves.push(await measure());
}
console.log(JSON.stringify(halves));
clearInterval(keepAlive);
await session.close();
await host?.stop();
