import { expect, test } from "vitest";
import { completeMultipartUpload } from "../../src/s3/operations/complete-multipart-upload.js";
import { copyObject } from "../../src/s3/operations/copy-object.js";
import { deleteObject } from "../../src/s3/operations/delete-object.js";
import { deleteObjectTagging } from "../../src/s3/operations/delete-object-tagging.js";
import { getObject } from "../../src/s3/operations/get-object.js";
import { getObjectAttributes } from "../../src/s3/operations/get-object-attributes.js";
import { putObject } from "../../src/s3/operations/put-object.js";
import { putObjectTagging } from "../../src/s3/operations/put-object-tagging.js";
import { restoreObject } from "../../src/s3/operations/restore-object.js";
import { Body } from "../../src/store/body.js";
import { at, start, uploadParts } from "./support.js";

test("each operation needs AWS's permissions and reports AWS's event", async () => {
  const { app, engine, put } = await start({ bucket: { versioning: true } });
  const { VersionId, ETag } = await put("a", "x", { Tagging: "k=v" });
  await put("cold", "x", { StorageClass: "GLACIER" });
  const cases = [
    [getObject, at("a"), "GetObject"],
    [getObject, at("a", { VersionId }), "GetObjectVersion"],
    [getObjectAttributes, at("a", { ObjectAttributes: ["ETag"] }), "GetObject GetObjectAttributes"],
    [
      copyObject,
      at("b", { CopySource: "files/a" }),
      "GetObject GetObjectTagging PutObject PutObjectTagging",
      "ObjectCreated:Copy",
    ],
    [putObject, at("b", { Body: Body.empty, IfMatch: ETag }), "GetObject PutObject", "ObjectCreated:Put"],
    [
      completeMultipartUpload,
      await uploadParts(app, "c", ["x"]),
      "PutObject",
      "ObjectCreated:CompleteMultipartUpload",
    ],
    [
      putObjectTagging,
      at("a", { VersionId, Tagging: { TagSet: [] } }),
      "PutObjectVersionTagging",
      "ObjectTagging:Put",
    ],
    [deleteObjectTagging, at("a"), "DeleteObjectTagging", "ObjectTagging:Delete"],
    [restoreObject, at("cold", { RestoreRequest: { Days: 1 } }), "RestoreObject", "ObjectRestore:Post"],
    [deleteObject, at("a"), "DeleteObject", "ObjectRemoved:DeleteMarkerCreated"],
    [deleteObject, at("a", { VersionId }), "DeleteObjectVersion", "ObjectRemoved:Delete"],
    [deleteObject, at("a", { VersionId }), "DeleteObjectVersion"],
  ];
  for (const [operation, input, actions, ...expectedEvents] of cases) {
    const needed = new Set();
    const events = [];
    const watch = {
      caller: { kind: "key", accessKeyId: "APP" },
      needed: (action) => needed.add(action.slice("s3:".length)),
      emit: ({ name }) => events.push(name),
    };
    await engine.within(engine.scopes.resolve(), (context) => operation({ ...context, ...watch }, input));
    expect([operation.name, [...needed].sort().join(" "), events]).toEqual([
      operation.name,
      actions,
      expectedEvents,
    ]);
  }
});
