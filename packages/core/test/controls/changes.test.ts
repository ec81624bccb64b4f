import { S3 } from "@aws-sdk/client-s3";
import { S3Vectors } from "@aws-sdk/client-s3vectors";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { startServer } from "../../dist/index.mjs";
import { startSession } from "../../dist/testing.mjs";
import { failure } from "../matchers/setup.js";
import { fuzzRun } from "../support/fuzz.js";

const seed = {
  buckets: { plain: { objects: { a: "1" } }, versioned: { versioning: true, objects: { a: "1", b: "1" } } },
  indexes: { "media/points": { vectors: [{ key: "a", vector: [1] }] } },
};
const server = await startServer({ config: false, seed });
const { s3 } = server;
const [client, vectors] = [S3, S3Vectors].map((Client) => new Client({ ...s3.clientConfig, maxAttempts: 1 }));
afterAll(() => server.stop());

const historyOf = async (Bucket, Key) => {
  const { Versions = [], DeleteMarkers = [] } = await client.listObjectVersions({ Bucket, Prefix: Key });
  return [...Versions, ...DeleteMarkers].map(({ VersionId }) => VersionId);
};
const seeded = { a: await historyOf("versioned", "a"), b: await historyOf("versioned", "b") };

/** Each name's state, which is `live` unless only old versions or delete markers are left. */
function baselineModel() {
  const names = ["plain", "plain/a", "versioned", "media", "media/points", "media/points/a"];
  const model = new Map(names.map((name) => [name, { live: true, state: "seeded" }]));
  for (const key of ["a", "b"]) model.set(`versioned/${key}`, historyState([{ id: seeded[key][0] }]));
  return model;
}

function historyState(versions) {
  return { live: !versions.at(-1).isMarker, versions, state: versions.map(({ id }) => id).join() };
}

function changesOf(before, after) {
  const changes = { created: [], updated: [], deleted: [] };
  for (const name of [...new Set([...before.keys(), ...after.keys()])].sort()) {
    const [was, is] = [before.get(name), after.get(name)];
    if (was?.state === is?.state) continue;
    changes[!was?.live === !is?.live ? "updated" : is?.live ? "created" : "deleted"].push(name);
  }
  return changes;
}

let writes = 0;
const written = (more) => ({ live: true, state: `write ${writes++}`, ...more });
const setHistory = (model, name, versions) =>
  versions.length > 0 ? model.set(name, historyState(versions)) : model.delete(name);

/** Each acts on the server, and then on the model. One that the server turns down changes neither. */
const ACTIONS = {
  async put(model, Bucket, Key) {
    const { VersionId: id } = await client.putObject({ Bucket, Key, Body: "1" });
    const name = `${Bucket}/${Key}`;
    model.set(name, id ? historyState([...(model.get(name)?.versions ?? []), { id }]) : written());
  },
  async remove(model, Bucket, Key) {
    const { VersionId: id } = await client.deleteObject({ Bucket, Key });
    const name = `${Bucket}/${Key}`;
    setHistory(model, name, id ? [...(model.get(name)?.versions ?? []), { id, isMarker: true }] : []);
  },
  async removeVersion(model, _, Key, n) {
    const versions = model.get(`versioned/${Key}`)?.versions ?? [];
    const gone = versions[n % versions.length];
    if (!gone) return;
    await client.deleteObject({ Bucket: "versioned", Key, VersionId: gone.id });
    setHistory(
      model,
      `versioned/${Key}`,
      versions.filter((version) => version !== gone),
    );
  },
  async upload(model, Bucket, Key) {
    const name = `${Bucket}/${Key}?uploads`;
    const UploadId = model.get(name)?.id;
    if (UploadId) await client.abortMultipartUpload({ Bucket, Key, UploadId });
    if (UploadId) model.delete(name);
    else model.set(name, written({ id: (await client.createMultipartUpload({ Bucket, Key })).UploadId }));
  },
  async cors(model, Bucket, _, n) {
    const CORSRules = [{ AllowedOrigins: ["*"], AllowedMethods: ["GET"] }];
    await (n % 2
      ? client.putBucketCors({ Bucket, CORSConfiguration: { CORSRules } })
      : client.deleteBucketCors({ Bucket }));
    model.set(Bucket, { live: true, state: n % 2 ? "cors" : "seeded" });
  },
  read: (_, Bucket, Key) => client.headObject({ Bucket, Key, ChecksumMode: "ENABLED" }),
  async vector(model, _, key, n) {
    const index = { vectorBucketName: "media", indexName: "points" };
    if (n % 2) await vectors.putVectors({ ...index, vectors: [{ key, data: { float32: [1] } }] });
    else await vectors.deleteVectors({ ...index, keys: [key] });
    if (n % 2) model.set(`media/points/${key}`, written());
    else model.delete(`media/points/${key}`);
  },
  async dropIndex(model) {
    await vectors.deleteIndex({ vectorBucketName: "media", indexName: "points" });
    for (const name of model.keys()) if (name.startsWith("media/")) model.delete(name);
  },
  async vectorBucket(model, _, __, n) {
    const vectorBucketName = n % 2 ? "other" : "media";
    if (model.has(vectorBucketName)) await vectors.deleteVectorBucket({ vectorBucketName });
    else if (n % 2) await vectors.createVectorBucket({ vectorBucketName });
    if (!model.delete(vectorBucketName) && n % 2) model.set(vectorBucketName, written());
  },
  async tagVectorBucket(model, _, __, n) {
    const { vectorBucketArn: resourceArn } = (await vectors.getVectorBucket({ vectorBucketName: "media" }))
      .vectorBucket;
    await (n % 2
      ? vectors.tagResource({ resourceArn, tags: { a: "1" } })
      : vectors.untagResource({ resourceArn, tagKeys: ["a"] }));
    model.set("media", { live: true, state: n % 2 ? "tagged" : "seeded" });
  },
};

test("after any run of requests, changes() and the object count agree with a model", async () => {
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(ACTIONS), "put", "remove", "removeVersion"),
    fc.constantFrom("plain", "versioned"),
    fc.constantFrom("a", "b", "c"),
    fc.nat(5),
  );
  const succeeded = new Set();
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 16 }), async (steps) => {
      s3.reset();
      const model = baselineModel();
      for (const [action, ...args] of steps) {
        await ACTIONS[action](model, ...args).then(
          () => succeeded.add(action),
          (error) => error.$metadata ?? Promise.reject(error),
        );
        expect(s3.changes()).toEqual(changesOf(baselineModel(), model));
      }
      const live = [...model].filter(([name, { live }]) => live && /^versioned\/.$/.test(name));
      expect(s3.bucket("versioned")).toHaveObjectCount(live.length);
    }),
    fuzzRun(1, 25),
  );
  expect(succeeded).toEqual(new Set(Object.keys(ACTIONS)));
});

test("an old version that is gone for good, and a part added to an old upload, are changes", async ({
  onTestFinished,
}) => {
  const session = startSession({ root: process.cwd(), options: { config: false, seed } });
  onTestFinished(() => session.close());
  const own = new S3(session.s3.clientConfig);
  const object = { Bucket: "versioned", Key: "a" };
  const file = await session.open({ kind: "file", label: "file" });
  const { VersionId } = await own.headObject(object);
  await own.putObject({ ...object, Body: "2" });
  const { UploadId } = await own.createMultipartUpload(object);

  await file.open({ kind: "test", label: "test" });
  expect(session.s3).not.toHaveChanged();
  await own.deleteObject({ ...object, VersionId });
  await own.uploadPart({ ...object, UploadId, PartNumber: 1, Body: "part" });
  expect(failure(() => expect(session.s3).not.toHaveChanged())).toContain(
    'updated: "versioned/a", "versioned/a?uploads"',
  );
});

test("a vector bucket that came with its index may be listed or left out", () => {
  s3.reset();
  s3.createIndex("more/points");
  expect(s3.changes().created).toEqual(["more", "more/points"]);
  expect(s3).toHaveChanged({ created: ["more", "more/points"] });
  expect(s3).toHaveChanged({ created: ["more/points"] });
  s3.deleteIndex("more/points");
  expect(s3).not.toHaveChanged({});
});
