import fc from "fast-check";
import { expect, test } from "vitest";
import { completeMultipartUpload } from "../../src/s3/operations/complete-multipart-upload.js";
import { copyObject } from "../../src/s3/operations/copy-object.js";
import { createMultipartUpload } from "../../src/s3/operations/create-multipart-upload.js";
import { deleteObject } from "../../src/s3/operations/delete-object.js";
import { getObject } from "../../src/s3/operations/get-object.js";
import { listObjectVersions } from "../../src/s3/operations/list-object-versions.js";
import { listObjectsV2 } from "../../src/s3/operations/list-objects-v2.js";
import { putObject } from "../../src/s3/operations/put-object.js";
import { uploadPart } from "../../src/s3/operations/upload-part.js";
import { buckets } from "../../src/s3/state.js";
import { Bodies } from "../../src/store/bodies.js";
import { at, Bucket, start } from "./support.js";

const key = fc.constantFrom("a", "a/", "a/b", "a/c/d", "b", "\uff5e/x", "😀/x");
// Bodies of both kinds: in memory, and in files that forks share.
const content = fc.record({ fill: fc.constantFrom(..."wxyz"), size: fc.constantFrom(0, 3, 70_000) });
const step = fc.oneof(
  fc.record({ kind: fc.constantFrom("put", "multipart"), key, content }),
  fc.record({ kind: fc.constantFrom("copy", "remove", "removeVersion"), key, other: key, pick: fc.nat() }),
  fc.record({ kind: fc.constantFrom("versioning", "fork", "switch", "restore", "drop"), pick: fc.nat() }),
);

const byBytes = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b));
const bodyOf = (context, { fill, size }) => context.bodies.fromBytes(Buffer.alloc(size, fill));

/** The model: each key's versions, newest first. A version without content is a delete marker. */
function record(model, name, id = "null", stored = undefined) {
  expect(id === "null").toBe(model.versioning !== "Enabled");
  model.keys[name] = [
    { id, content: stored },
    ...(model.keys[name] ?? []).filter((version) => version.id !== id),
  ];
}

const onObjects = {
  put(context, model, { key, content }) {
    record(model, key, putObject(context, at(key, { Body: bodyOf(context, content) })).VersionId, content);
  },
  multipart(context, model, { key, content }) {
    const upload = at(key, { UploadId: createMultipartUpload(context, at(key)).UploadId });
    const { ETag } = uploadPart(context, { ...upload, PartNumber: 1, Body: bodyOf(context, content) });
    record(
      model,
      key,
      completeMultipartUpload(context, { ...upload, MultipartUpload: { Parts: [{ PartNumber: 1, ETag }] } })
        .VersionId,
      content,
    );
  },
  copy(context, model, { key, other }) {
    const copy = () =>
      copyObject(
        context,
        at(key, { CopySource: `files/${encodeURIComponent(other)}`, MetadataDirective: "REPLACE" }),
      );
    const source = model.keys[other]?.[0]?.content;
    if (source) record(model, key, copy().VersionId, source);
    else expect(copy).toThrow("The specified key does not exist.");
  },
  remove(context, model, { key }) {
    const { VersionId } = deleteObject(context, at(key));
    if (model.versioning) record(model, key, VersionId);
    else model.keys[key] = [];
  },
  removeVersion(context, model, { key, pick }) {
    const versions = model.keys[key] ?? [];
    const [gone] = versions.splice(pick % (versions.length || 1), 1);
    deleteObject(context, at(key, { VersionId: gone?.id ?? "null" }));
  },
  versioning({ store }, model, { pick }) {
    model.versioning = pick % 2 ? "Enabled" : "Suspended";
    const bucket = buckets.get(store, Bucket);
    buckets.set(store, Bucket, { ...bucket, settings: { ...bucket.settings, versioning: model.versioning } });
  },
};

/** `worlds[0]` is the one being written to. */
const onWorlds = {
  fork: (worlds) =>
    worlds.unshift({ store: worlds[0].store.fork(), model: structuredClone(worlds[0].model) }),
  switch: (worlds, index) => worlds.unshift(...worlds.splice(index, 1)),
  restore(worlds, index) {
    worlds[0].store.restore(worlds[index].store);
    worlds[0].model = structuredClone(worlds[index].model);
  },
  drop: (worlds, index) => worlds.length > 1 && worlds.splice(index, 1)[0].store.release(),
};

function expectAgreement(context, model) {
  const names = Object.keys(model.keys).sort(byBytes);
  const listed = [];
  for (let next = {}; next; ) {
    const page = listObjectVersions(context, {
      Bucket,
      MaxKeys: 2,
      KeyMarker: next.key,
      VersionIdMarker: next.item?.version.versionId,
    });
    listed.push(...page.items.map(({ key, version }) => [key, version.versionId, !version.deleteMarker]));
    next = page.next;
  }
  expect(listed).toEqual(
    names.flatMap((name) => model.keys[name].map(({ id, content }) => [name, id, !!content])),
  );

  const top = [];
  let ContinuationToken: string | undefined;
  do {
    const page = listObjectsV2(context, { Bucket, Delimiter: "/", MaxKeys: 1, ContinuationToken });
    top.push(...page.items.map((item) => item.key), ...page.prefixes);
    ContinuationToken = page.NextContinuationToken;
  } while (ContinuationToken);
  expect(top).toEqual([
    ...new Set(names.filter((name) => model.keys[name][0]?.content).map((name) => name.replace(/\/.*/, "/"))),
  ]);

  for (const name of names) {
    for (const { id, content } of model.keys[name].filter((version) => version.content)) {
      const bytes = context.bodies.bytes(getObject(context, at(name, { VersionId: id })).Body);
      expect(bytes.equals(Buffer.alloc(content.size, content.fill))).toBe(true);
    }
  }
}

test("random operations, forks and restores agree with a simple model", async () => {
  const { engine } = await start();
  const { blobs } = engine.parts;
  await engine.within(engine.scopes.resolve(), (base) => {
    const inWorld = ({ store, model }, work) => {
      const context = { ...base, store, bodies: new Bodies(blobs), emit() {} };
      work(context, model);
      context.bodies.release();
    };
    const property = fc.property(fc.array(step, { minLength: 20, maxLength: 60 }), (steps) => {
      const worlds = [{ store: base.store.fork(), model: { keys: {} } }];
      for (const { kind, ...details } of steps) {
        if (kind in onWorlds) onWorlds[kind](worlds, details.pick % worlds.length);
        else inWorld(worlds[0], (context, model) => onObjects[kind](context, model, details));
        // So that a body which is freed too early is missed at once.
        blobs.references.collect();
      }
      for (const world of worlds) inWorld(world, expectAgreement);
      for (const { store } of worlds) store.release();
      blobs.references.collect();
      expect(blobs.bytesInMemory).toBe(0);
    });
    fc.assert(property, { seed: 4, numRuns: 60 });
  });
});
