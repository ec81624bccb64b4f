import assert from "node:assert/strict";
import { crc32 } from "node:zlib";
import { CreateBucketCommand, GetObjectCommand, PutObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { CREDENTIALS } from "../servers/launch.mjs";

export const Bucket = "bench";

/** The SDK with its defaults, checksums included, but no retry that could hide a failure. */
export function clientOf({ endpoint }, more = {}) {
  return new S3Client({
    endpoint,
    region: "us-east-1",
    credentials: { ...CREDENTIALS },
    forcePathStyle: true,
    maxAttempts: 1,
    ...more,
  });
}

export async function clientWithBucket(server) {
  const client = clientOf(server);
  await client.send(new CreateBucketCommand({ Bucket }));
  return client;
}

/** The header with which S3 sends an object that the SDK has put. */
export function checksumOf(body) {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32BE(crc32(body));
  return { "x-amz-checksum-crc32": checksum.toString("base64") };
}

export async function put(client, Key, Body) {
  const { ETag } = await client.send(new PutObjectCommand({ Bucket, Key, Body }));
  assert.ok(ETag);
}

/** s3rver answers a put before its file is written, so a get straight after it may come short. */
export const mayComeShort = ({ name }) => name === "s3rver";

/** Streams the object, and compares every byte with `expected`. */
export async function get(client, Key, expected, allowShort = false) {
  const { Body } = await client.send(new GetObjectCommand({ Bucket, Key }));
  let size = 0;
  for await (const chunk of Body) {
    assert.ok(chunk.equals(expected.subarray(size, size + chunk.length)));
    size += chunk.length;
  }
  if (!allowShort) assert.equal(size, expected.length);
}
