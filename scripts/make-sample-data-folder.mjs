// Usage: node scripts/make-sample-data-folder.mjs FOLDER (after a build)
// Writes the data folder that packages/core/test/persistence/released-formats.test.ts opens. Once a
// format has been released, its sample is never made again: it represents what users have on disk.
import { existsSync, rmSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { S3 } from "@aws-sdk/client-s3";
import { S3Vectors } from "@aws-sdk/client-s3vectors";
import { listen, loadOptions, openEngine } from "../packages/core/dist/internal.mjs";

const dataDir = process.argv[2] && resolve(process.argv[2]);
if (!dataDir || existsSync(dataDir)) throw new Error("Name a folder that does not exist yet.");

const seed = { buckets: { seeded: { objects: { "hello.txt": "Hello" } } } };
const options = loadOptions(process.cwd(), { config: false, dataDir, seed });
const engine = await openEngine(options, { baseline: "none" });
const listener = await listen(engine, options);

await engine.command("user.create", { name: "ana", password: "sample-password" });
await engine.command("key.create", { user: "ana" });
await engine.command("key.create", { readOnly: true });
await engine.command("key.revoke", await engine.command("key.create", {}));
const config = await engine.command("connection", undefined);
const [s3, vectors] = [new S3(config), new S3Vectors(config)];

const Bucket = "photos";
await engine.command("bucket.create", {
  bucket: Bucket,
  options: {
    versioning: true,
    tags: { team: "web" },
    cors: [{ AllowedOrigins: ["*"], AllowedMethods: ["GET"] }],
    lifecycle: [{ ID: "tmp", Status: "Enabled", Filter: { Prefix: "tmp/" }, Expiration: { Days: 7 } }],
    policy: {
      Version: "2012-10-17",
      Statement: [
        { Effect: "Deny", Principal: "*", Action: "s3:PutObject", Resource: "arn:aws:s3:::photos/closed/*" },
      ],
    },
  },
});
await s3.putObject({ Bucket, Key: "café/猫.txt", Body: "first" });
const index = { vectorBucketName: "media", indexName: "colours" };
const colour = (key, float32, metadata) => ({ key, data: { float32 }, metadata });
await engine.command("index.create", {
  name: "media/colours",
  options: { dimension: 3, metric: "euclidean", nonFilterable: ["note"] },
});
await vectors.putVectors({
  ...index,
  vectors: [colour("red", [1, 0, 0], { warm: true }), colour("green", [0, 1, 0]), colour("grey", [1, 1, 1])],
});

// So that the checkpoint holds all of the above, and the records after it the rest.
const journalSize = () => statSync(join(dataDir, "journal")).size;
for (let largest = 0; journalSize() >= largest; await nextTurn()) {
  largest = journalSize();
  await engine.command("object.write", { bucket: "seeded", key: "hello.txt", body: "Hello" });
}

await s3.putObject({
  Bucket,
  Key: "café/猫.txt",
  Body: "second",
  ContentType: "text/plain",
  CacheControl: "max-age=60",
  Metadata: { owner: "ana" },
  Tagging: "era=1979",
  StorageClass: "STANDARD_IA",
  ServerSideEncryption: "aws:kms",
  ChecksumAlgorithm: "SHA256",
});
await s3.copyObject({ Bucket, Key: "deleted.txt", CopySource: "seeded/hello.txt" });
await s3.deleteObject({ Bucket, Key: "deleted.txt" });
for (const Key of ["joined.bin", "unfinished.bin"]) {
  const { UploadId } = await s3.createMultipartUpload({ Bucket, Key });
  const { ETag } = await s3.uploadPart({ Bucket, Key, UploadId, PartNumber: 1, Body: "only part" });
  if (Key === "unfinished.bin") continue;
  await s3.completeMultipartUpload({
    Bucket,
    Key,
    UploadId,
    MultipartUpload: { Parts: [{ PartNumber: 1, ETag }] },
  });
}
await engine.command("bucket.create", { bucket: "vault", options: { objectLock: true } });
await s3.putObject({ Bucket: "vault", Key: "held", Body: "evidence", ObjectLockLegalHoldStatus: "ON" });
await vectors.putVectors({
  ...index,
  vectors: [colour("blue", [0, 0.25, 1], { tags: ["sky"], note: "cold" })],
});
await vectors.deleteVectors({ ...index, keys: ["grey"] });
await engine.command("index.create", { name: "media/words", options: { dimension: 2, search: "hnsw" } });
await engine.command("index.put", {
  index: "media/words",
  records: [{ key: "sparse", vector: [1, 0], sparse: { indices: [4], values: [0.5] } }],
});

await listener.close();
await engine.close();
// This folder is meant to be committed.
rmSync(join(dataDir, ".gitignore"));
