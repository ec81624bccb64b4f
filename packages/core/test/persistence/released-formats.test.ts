import { createHash } from "node:crypto";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { S3 } from "@aws-sdk/client-s3";
import { S3Vectors } from "@aws-sdk/client-s3vectors";
import { expect, test } from "vitest";
import { FORMAT_VERSION } from "../../src/persistence/layout.js";
import { Table } from "../../src/store/table.js";
import { refusal, startLocal } from "../support/local.js";
import { fingerprint, notes, open, tempFolder } from "./support.js";

// Made by scripts/make-sample-data-folder.mjs. If a test here fails, mend the code, not the sample.
const sampleOf = (format) => fileURLToPath(new URL(`../data/data-folder-${format}`, import.meta.url));

// The table of stacks came later. Its sample is what `bento seed` made of ../stacks/library.yaml.
const STACKS_SAMPLE = sampleOf("1-stacks");

test("the samples of the current format have something in every table that is saved", async () => {
  const samples = [sampleOf(FORMAT_VERSION), STACKS_SAMPLE];
  const opened = await Promise.all(samples.map((sample) => open(sample, { readOnly: true })));
  const saved = [...Table.all.values()].filter((table) => !table.options.transient && table !== notes);
  const empty = saved.filter((table) => opened.every(({ store }) => table.size(store) === 0));
  expect(empty.map(({ name }) => name)).toEqual([]);
});

// The upgrade is one rename, so a kill leaves the old number, with or without part of its replacement.
test.for([undefined, "", '{"form', '{"format":2}\n'])(
  "an upgrade that was killed at %j is made again at the next write",
  async (draft) => {
    const dataDir = tempFolder();
    const formatFile = join(dataDir, "bento-format.json");
    cpSync(sampleOf(1), dataDir, { recursive: true });
    if (draft !== undefined) writeFileSync(`${formatFile}.next`, draft);
    const first = await open(dataDir);
    const before = await first.engine.command("verify", undefined);
    expect(readFileSync(formatFile, "utf8")).toBe('{"format":1}\n');
    await first.set("a", {});
    await first.close();
    expect(readFileSync(formatFile, "utf8")).toBe('{"format":2}\n');
    const second = await open(dataDir);
    expect([await second.engine.command("verify", undefined), second.keys(), second.warnings]).toEqual([
      before,
      ["a"],
      [],
    ]);
  },
);

test("a stack in a folder of format 1 keeps its environment and its roles", async () => {
  const dataDir = tempFolder();
  cpSync(STACKS_SAMPLE, dataDir, { recursive: true });
  const { engine, config } = await startLocal({ dataDir, actAs: "Reader" });
  const { SCANS: Bucket } = await engine.command("stack.env", { stack: "library", id: "Reader" });
  expect((await new S3(config).listObjectsV2({ Bucket })).KeyCount).toBe(0);
  expect((await refusal(new S3(config).deleteBucket({ Bucket }))).name).toBe("AccessDenied");
});

test.for([1, 2])("a folder of format %i opens whole, and can be written to", async (format) => {
  const dataDir = tempFolder();
  cpSync(sampleOf(format), dataDir, { recursive: true });
  const { engine, config } = await startLocal({ dataDir });
  expect(fingerprint(dataDir)).toMatchObject(fingerprint(sampleOf(format)));
  const [s3, vectors] = [new S3(config), new S3Vectors(config)];
  expect(await engine.command("verify", undefined)).toMatchObject({ problems: [], unchecked: 0 });
  const Bucket = "photos";
  const text = async (Key, more) => (await s3.getObject({ Bucket, Key, ...more })).Body.transformToString();

  expect(await engine.command("user.verify", { name: "ana", password: "sample-password" })).toBe(true);
  expect(await engine.command("key.list", undefined)).toMatchObject([
    { accessKeyId: config.credentials.accessKeyId, user: "ana" },
    { readOnly: true },
    { revokedAt: expect.any(Number) },
  ]);

  expect((await s3.listBuckets()).Buckets.map(({ Name }) => Name)).toEqual(["photos", "seeded", "vault"]);
  expect((await s3.getBucketVersioning({ Bucket })).Status).toBe("Enabled");
  expect((await s3.getBucketTagging({ Bucket })).TagSet).toEqual([{ Key: "team", Value: "web" }]);
  expect((await s3.getBucketCors({ Bucket })).CORSRules).toEqual([
    { AllowedOrigins: ["*"], AllowedMethods: ["GET"] },
  ]);
  expect((await s3.getBucketLifecycleConfiguration({ Bucket })).Rules).toMatchObject([
    { Expiration: { Days: 7 } },
  ]);
  expect((await refusal(s3.putObject({ Bucket, Key: "closed/a", Body: "a" }))).name).toBe("AccessDenied");

  const Key = "café/猫.txt";
  expect(await s3.headObject({ Bucket, Key, ChecksumMode: "ENABLED" })).toMatchObject({
    ContentType: "text/plain",
    CacheControl: "max-age=60",
    Metadata: { owner: "ana" },
    StorageClass: "STANDARD_IA",
    ServerSideEncryption: "aws:kms",
    ChecksumSHA256: createHash("sha256").update("second").digest("base64"),
  });
  expect((await s3.getObjectTagging({ Bucket, Key })).TagSet).toEqual([{ Key: "era", Value: "1979" }]);
  const { Versions, DeleteMarkers } = await s3.listObjectVersions({ Bucket });
  const bodies = await Promise.all(Versions.map(({ Key, VersionId }) => text(Key, { VersionId })));
  expect(bodies).toEqual(["second", "first", "Hello", "only part"]);
  expect(DeleteMarkers).toMatchObject([{ Key: "deleted.txt", IsLatest: true }]);
  expect((await s3.headObject({ Bucket, Key: "joined.bin", PartNumber: 1 })).PartsCount).toBe(1);
  expect((await s3.getObjectLegalHold({ Bucket: "vault", Key: "held" })).LegalHold.Status).toBe("ON");

  const [{ UploadId }] = (await s3.listMultipartUploads({ Bucket })).Uploads;
  const upload = { Bucket, Key: "unfinished.bin", UploadId };
  const [{ PartNumber, ETag }] = (await s3.listParts(upload)).Parts;
  await s3.completeMultipartUpload({ ...upload, MultipartUpload: { Parts: [{ PartNumber, ETag }] } });
  expect(await text("unfinished.bin")).toBe("only part");

  const index = { vectorBucketName: "media", indexName: "colours" };
  expect((await vectors.getIndex(index)).index).toMatchObject({
    distanceMetric: "euclidean",
    metadataConfiguration: { nonFilterableMetadataKeys: ["note"] },
  });
  expect(
    (await vectors.listVectors({ ...index, returnData: true, returnMetadata: true })).vectors,
  ).toMatchObject([
    { key: "blue", data: { float32: [0, 0.25, 1] }, metadata: { tags: ["sky"], note: "cold" } },
    { key: "green", data: { float32: [0, 1, 0] } },
    { key: "red", data: { float32: [1, 0, 0] }, metadata: { warm: true } },
  ]);
  const nearest = await vectors.queryVectors({ ...index, topK: 1, queryVector: { float32: [0, 0, 1] } });
  expect(nearest.vectors).toMatchObject([{ key: "blue" }]);
  expect(await engine.command("index.stat", { index: "words" })).toMatchObject({ search: "hnsw" });
  expect(await engine.command("index.get", { index: "words", keys: ["sparse"] })).toMatchObject([
    { sparse: { indices: [4], values: [0.5] } },
  ]);
});
