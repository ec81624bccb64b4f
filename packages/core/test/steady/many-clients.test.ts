import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { Agent, request } from "node:http";
import { buffer } from "node:stream/consumers";
import { GetObjectCommand, PutObjectCommand, S3, UploadPartCommand } from "@aws-sdk/client-s3";
import { S3Vectors } from "@aws-sdk/client-s3vectors";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import { expect, test } from "vitest";
import { emptyFolder } from "../../../../tests/support/project.js";
import { startLocal } from "../support/local.js";

const CLIENTS = 200;
const MiB = 1024 * 1024;
const Bucket = "files";
const index = { vectorBucketName: "fixtures", indexName: "points" };
const at = (Key, more = {}) => ({ Bucket, Key, ...more });
const md5 = (bytes) => createHash("md5").update(bytes).digest("hex");
const descriptors = () => (existsSync("/dev/fd") ? readdirSync("/dev/fd").length : 0);
const EVENTUALLY = { timeout: 120_000 };

/** Bytes that name their writer throughout, so that any mix of two bodies is neither. */
const bodyOf = (client, name, size) => Buffer.alloc(size, `${client}:${name};`);
const SIZES = { small: 900, large: 150_000, shared: 80_000 };

/** Sends enough of a body for the server to have begun its file, and hangs up. */
async function abortUpload(url) {
  const upload = request(url, { method: "PUT", agent: false, headers: { "content-length": 4 * MiB } });
  upload.on("error", () => undefined);
  await new Promise((written) => upload.write(Buffer.alloc(1.5 * MiB), written));
  upload.destroy();
}

async function abortDownload(url) {
  const [reply] = await once(request(url, { agent: false }).end(), "response");
  expect(reply.statusCode).toBe(200);
  await once(reply, "data");
  reply.destroy();
}

async function work(config, client) {
  const requestHandler = { httpAgent: new Agent({ keepAlive: true }) };
  const s3 = new S3({ ...config, requestHandler, requestChecksumCalculation: "WHEN_REQUIRED" });
  const vectors = new S3Vectors({ ...config, requestHandler });
  const put = (Key, name) =>
    s3.putObject(at(Key, { Body: bodyOf(client, name, SIZES[name]), Metadata: { client } }));
  await put(`${client}/small`, "small");
  await put(`${client}/large`, "large");
  await put("shared", "shared");

  const upload = at(`${client}/parts`);
  upload.UploadId = (await s3.createMultipartUpload(upload)).UploadId;
  const part = { ...upload, PartNumber: 1 };
  const { ETag } = await s3.uploadPart({ ...part, Body: bodyOf(client, "large", SIZES.large) });
  // Each upload that breaks off would have replaced what is there.
  const [abort, command] = [
    [abortUpload, new PutObjectCommand(at(`${client}/large`))],
    [abortUpload, new UploadPartCommand(part)],
    [abortDownload, new GetObjectCommand(at("huge"))],
  ][client % 3];
  await abort(await getSignedUrl(s3, command));
  await s3.completeMultipartUpload({ ...upload, MultipartUpload: { Parts: [{ PartNumber: 1, ETag }] } });

  // The others are replacing it meanwhile, and it must still be one writer's from end to end.
  const shared = await s3.getObject(at("shared"));
  const expected = md5(bodyOf(shared.Metadata.client, "shared", SIZES.shared));
  expect([md5(await buffer(shared.Body)), shared.ETag]).toEqual([expected, `"${expected}"`]);
  const vector = { key: client, data: { float32: [1, Number(client)] }, metadata: { client } };
  await vectors.putVectors({ ...index, vectors: [vector] });
  s3.destroy();
}

test.each([
  ["in memory and temporary files", () => ({})],
  ["in a data folder", () => ({ dataDir: emptyFolder() })],
])("200 clients at once, some of which hang up, lose and mix up nothing %s", async (_, options) => {
  const { engine, config } = await startLocal(options());
  const { blobs } = engine.parts;
  const files = () => readdirSync(blobs.pathOf(""));
  const bytesOf = (key) => engine.command("object.bytes", { bucket: Bucket, key });
  const clients = Array.from({ length: CLIENTS }, (_, number) => String(number));
  await engine.command("bucket.create", { bucket: Bucket, options: {} });
  await engine.command("index.create", { name: "points", options: { dimension: 2 } });
  // More than the sockets' buffers hold, so that the server is still sending when a reader leaves.
  await engine.command("object.write", { bucket: Bucket, key: "huge", body: Buffer.alloc(24 * MiB) });
  const idle = descriptors();

  await Promise.all(clients.map((client) => work(config, client)));

  const keys = await engine.command("object.list", { bucket: Bucket });
  expect(keys).toHaveLength(3 * CLIENTS + 2);
  for (const client of clients) {
    for (const [key, name] of Object.entries({ small: "small", large: "large", parts: "large" })) {
      expect(md5(await bytesOf(`${client}/${key}`)), key).toBe(md5(bodyOf(client, name, SIZES[name])));
    }
  }
  const stored = await engine.command("index.get", { index: "points", keys: clients });
  expect(stored).toEqual(
    clients.map((key) => ({ key, vector: [1, Number(key)], metadata: { client: key } })),
  );

  expect(files().length).toBeGreaterThan(2 * CLIENTS);
  for (const key of keys) await engine.command("object.delete", { bucket: Bucket, key });
  await expect.poll(files, EVENTUALLY).toEqual([]);
  await expect.poll(descriptors, EVENTUALLY).toBeLessThanOrEqual(idle);
  expect(blobs.bytesInMemory).toBe(0);
});
