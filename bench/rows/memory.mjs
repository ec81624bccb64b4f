// How far the server's process grows while 1 GiB is put, got, and uploaded in parts.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { Readable } from "node:stream";
import {
  CompleteMultipartUploadCommand,
  CreateMultipartUploadCommand,
  GetObjectCommand,
  PutObjectCommand,
  UploadPartCommand,
} from "@aws-sdk/client-s3";
import { launch } from "../servers/launch.mjs";
import { interleave } from "../support/measure.mjs";
import { inParallel } from "../support/raw.mjs";
import { judge, MiB, show } from "../support/report.mjs";
import { Bucket, clientWithBucket } from "../support/sdk.mjs";

const [SIZE, PART, PARTS_AT_ONCE] = [1024 * MiB, 8 * MiB, 4];
const part = randomBytes(PART);

async function putWhole(client, Key) {
  const Body = Readable.from(Array(SIZE / PART).fill(part), { objectMode: false });
  await client.send(new PutObjectCommand({ Bucket, Key, Body, ContentLength: SIZE }));
}

async function putInParts(client, Key) {
  const { UploadId } = await client.send(new CreateMultipartUploadCommand({ Bucket, Key }));
  const upload = { Bucket, Key, UploadId };
  const Parts = [];
  await inParallel(PARTS_AT_ONCE, SIZE / PART, async (n) => {
    const { ETag } = await client.send(new UploadPartCommand({ ...upload, PartNumber: n + 1, Body: part }));
    Parts[n] = { ETag, PartNumber: n + 1 };
  });
  await client.send(new CompleteMultipartUploadCommand({ ...upload, MultipartUpload: { Parts } }));
}

async function getWhole(client, Key) {
  const { Body } = await client.send(new GetObjectCommand({ Bucket, Key }));
  const twice = Buffer.concat([part, part]);
  let size = 0;
  for await (const chunk of Body) {
    assert.ok(chunk.equals(twice.subarray(size % PART, (size % PART) + chunk.length)));
    size += chunk.length;
  }
  assert.equal(size, SIZE);
}

async function transfers() {
  const server = await launch("bento");
  const client = await clientWithBucket(server);
  const idle = (await server.memory()).now / MiB;
  for (const upload of [putWhole, putInParts]) {
    await upload(client, "huge");
    await getWhole(client, "huge");
  }
  const peak = (await server.memory()).peak / MiB;
  await server.stop();
  return { idle, peak };
}

const { bento } = await interleave({ bento: transfers }, { rounds: 3, warmUp: 0 });

judge("1 GiB put, get and multipart upload, peak over idle", bento.peak - bento.idle, " MiB", {
  atMost: 100,
});
show("MiB resident", bento);
