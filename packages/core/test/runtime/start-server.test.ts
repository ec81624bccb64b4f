import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { S3Client } from "@aws-sdk/client-s3";
import { ListVectorBucketsCommand } from "@aws-sdk/client-s3vectors";
import { expect, onTestFinished, test } from "vitest";
import { runNode } from "../../../../tests/support/child.js";
import { emptyFolder, writeFiles } from "../../../../tests/support/project.js";
import { BentoError, createEngine, startServer } from "../../dist/index.mjs";
import * as testing from "../../dist/testing.mjs";
import { put, read, stubEnv } from "./support.js";

const core = JSON.stringify(createRequire(import.meta.url).resolve("../../dist/index.js"));

async function started(options) {
  const server = await startServer(options);
  onTestFinished(() => server.stop());
  return server;
}

test("serves the SDK and the handle from one state, and leaves the environment alone", async () => {
  const before = { ...process.env };
  await using server = await startServer({ seed: { buckets: { files: {} } } });
  const client = new S3Client(server.clientConfig);
  await put(client, "a.txt", "Hello");
  expect(server.s3.bucket("files").text("a.txt")).toBe("Hello");
  expect(server.env.AWS_ENDPOINT_URL_S3).toBe(server.endpoint);
  expect({ ...process.env }).toEqual(before);
});

test("a refusal is a BentoError, whichever entry point the class came from", async () => {
  const { s3 } = await started();
  expect(() => s3.bucket("absent").list()).toThrow(BentoError);
  expect(() => s3.bucket("absent").list()).toThrow(testing.BentoError);
  for (const other of [new Error("[bento] Alike."), { name: "BentoError" }, null, "text"])
    expect(other instanceof BentoError).toBe(false);
  expect(new BentoError("Plain.") instanceof class extends BentoError {}).toBe(false);
});

test("goes back to a snapshot, or to the seed", async () => {
  const { s3 } = await started({ seed: { buckets: { files: {} } } });
  s3.bucket("files").write("a.txt", "one");
  const snapshot = s3.snapshot();
  s3.bucket("files").write("a.txt", "two");
  s3.restore(snapshot);
  expect(await read(s3.client, "a.txt")).toBe("one");
  s3.reset();
  expect(s3.bucket("files").list()).toEqual([]);
  expect((await s3.vectorsClient.send(new ListVectorBucketsCommand({}))).vectorBuckets).toEqual([]);
});

test("gives clients the configured key and region", async () => {
  const credentials = { accessKeyId: "APPKEY", secretAccessKey: "app-secret" };
  const { clientConfig, env, s3 } = await started({ credentials: [credentials], region: "eu-west-2" });
  expect(clientConfig).toMatchObject({ credentials, region: "eu-west-2" });
  expect(env).toMatchObject({ AWS_ACCESS_KEY_ID: "APPKEY", AWS_REGION: "eu-west-2" });
  s3.createBucket("files");
  await put(s3.client, "a.txt");
});

test("frees its port when stopped, and says so to later calls", async () => {
  const first = await startServer();
  const port = Number(new URL(first.endpoint).port);
  await expect(startServer({ port })).rejects.toThrow(`Port ${port} on 127.0.0.1 is taken`);
  await first.stop();
  await first.stop();
  expect(() => first.s3.buckets()).toThrow("[bento] This server was stopped");
  expect((await started({ port })).endpoint).toBe(first.endpoint);
});

test("refuses bad options and values by name", async () => {
  await expect(startServer({ sead: "x" })).rejects.toThrow(/sead.*seed/s);
  await expect(startServer({ seed: () => "x" })).rejects.toThrow(
    "seed() cannot read a value of the type function",
  );
  await expect(startServer({ region: () => "x" })).rejects.toThrow("Only plain data can be given to Bento");
});

test("refuses an option that it could not act on, as does createEngine", async () => {
  await expect(startServer({ guard: true })).rejects.toThrow('The option "guard" is for a test runner');
  await expect(createEngine({ port: 9000 })).rejects.toThrow(
    'The option "port" does not apply to createEngine()',
  );
  expect((await started({ guard: false })).s3.buckets()).toEqual([]);
});

test.for(["soon", "0", "5 minutes"])("refuses the time limit %s", async (limit) => {
  stubEnv({ BENTO_HANG_TIMEOUT: limit });
  await expect(startServer()).rejects.toThrow(`BENTO_HANG_TIMEOUT is "${limit}", which is no time limit.`);
});

test("leaves no temporary folder when its process exits, and removes that of a killed one", async () => {
  const temp = emptyFolder();
  writeFiles(temp, { "bento-99999999-notes/mine.txt": "not Bento's" });
  const run = (ending) =>
    runNode(
      [
        "-e",
        `require(${core}).startServer().then(({ s3 }) => {
          s3.createBucket("files").write("big", Buffer.alloc(200_000));
          ${ending};
        })`,
      ],
      { cwd: temp, env: { TMPDIR: temp, TEMP: temp, TMP: temp } },
    );
  await run('process.kill(process.pid, "SIGKILL")');
  expect(readdirSync(temp)).toHaveLength(2);
  expect(await run("process.exit(0)")).toMatchObject({ code: 0, output: "" });
  expect(readdirSync(temp)).toEqual(["bento-99999999-notes"]);
});
