import { GetObjectCommand } from "@aws-sdk/client-s3";
import { createPresignedPost } from "@aws-sdk/s3-presigned-post";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import { expect, test } from "vitest";
import { refusal } from "../support/local.js";
import { object, start } from "./support.js";

const DAY = 86_400_000;
const atOnce = { wait: false };

test("a URL or form presigned before a move expires, and one presigned just after it works", async () => {
  const { s3, app } = await start();
  const presign = () => getSignedUrl(app, new GetObjectCommand(object), { expiresIn: 3600 });
  const post = async ({ url, fields }) => {
    const body = new FormData();
    for (const [name, value] of Object.entries({ ...fields, file: new Blob(["x"]) }))
      body.append(name, value);
    return (await fetch(url, { method: "POST", body })).status;
  };
  const [before, formBefore] = [await presign(), await createPresignedPost(app, object)];
  s3.clock.advance("30m");
  expect((await fetch(before)).status).toBe(200);
  s3.clock.advance("31m");
  const [after, formAfter] = [await presign(), await createPresignedPost(app, object)];
  expect(await (await fetch(before)).text()).toContain("<Message>Request has expired</Message>");
  expect((await fetch(after)).status).toBe(200);
  expect((await fetch(s3.bucket("files").presign("a.txt"))).status).toBe(200);
  expect([await post(formBefore), await post(formAfter)]).toEqual([403, 204]);
});

test("set() dates new objects, requests signed with the real time still work, and a reset undoes it", async () => {
  const { s3, app } = await start();
  s3.clock.set("2040-02-03T00:00:00Z", atOnce);
  await app.putObject({ ...object, Body: "x" });
  expect((await app.headObject(object)).LastModified.toISOString()).toMatch(/^2040-02-03/);
  s3.reset();
  expect(Math.abs(s3.clock.now() - Date.now())).toBeLessThan(DAY);
  expect(() => s3.clock.set("someday")).toThrow('s3.clock.set() cannot read "someday" as a date.');
  expect(() => s3.clock.advance("1 month")).toThrow('"1 month" is not a duration.');
});

test("lifecycle rules transition and expire objects and abort uploads, with events", async () => {
  const { s3, app } = await start();
  const heard = [];
  for (const name of ["LifecycleTransition", "LifecycleExpiration"])
    s3.on(name, ({ Records }) => heard.push(Records[0].eventName));
  const rule = {
    Status: "Enabled",
    Filter: { Prefix: "big" },
    Transitions: [{ Days: 30, StorageClass: "GLACIER" }],
    Expiration: { Days: 90 },
    AbortIncompleteMultipartUpload: { DaysAfterInitiation: 7 },
  };
  await app.putBucketLifecycleConfiguration({ Bucket: "files", LifecycleConfiguration: { Rules: [rule] } });
  s3.bucket("files").write("big", Buffer.alloc(200_000));
  await app.createMultipartUpload({ Bucket: "files", Key: "big2" });

  s3.clock.advance("29d", atOnce);
  expect(s3.bucket("files").stat("big").storageClass).toBe("STANDARD");
  expect((await app.listMultipartUploads({ Bucket: "files" })).Uploads).toBeUndefined();
  s3.clock.advance("2d", atOnce);
  expect(s3.bucket("files").stat("big").storageClass).toBe("GLACIER");
  s3.clock.advance("60d", atOnce);
  expect(s3.bucket("files").list()).toEqual(["a.txt"]);
  await s3.settled();
  expect(heard).toEqual(["LifecycleTransition", "LifecycleExpiration:Delete"]);
});

test("retention ends", async () => {
  const { s3, app } = await start();
  await app.createBucket({ Bucket: "vault", ObjectLockEnabledForBucket: true });
  const locked = { Bucket: "vault", Key: "a" };
  const lock = { ObjectLockMode: "COMPLIANCE", ObjectLockRetainUntilDate: new Date(Date.now() + 30 * DAY) };
  const { VersionId } = await app.putObject({ ...locked, ...lock, Body: "x" });
  expect((await refusal(app.deleteObject({ ...locked, VersionId }))).name).toBe("AccessDenied");
  s3.clock.advance("31d", atOnce);
  await app.deleteObject({ ...locked, VersionId });
  expect(s3.bucket("vault").list()).toEqual([]);
});

test("a restore finishes, and its copy expires", async () => {
  const { s3, app } = await start();
  const heard = [];
  s3.on("ObjectRestore", ({ Records }) => heard.push(Records[0].eventName));
  await app.putObject({ ...object, Body: "cold", StorageClass: "GLACIER" });
  await app.restoreObject({ ...object, RestoreRequest: { Days: 3 } });
  expect((await refusal(app.getObject(object))).name).toBe("InvalidObjectState");
  s3.clock.advance("1d", atOnce);
  expect(await (await app.getObject(object)).Body.transformToString()).toBe("cold");
  s3.clock.advance("5d", atOnce);
  expect((await refusal(app.getObject(object))).name).toBe("InvalidObjectState");
  await s3.settled();
  expect(heard).toEqual(["ObjectRestore:Post", "ObjectRestore:Completed", "ObjectRestore:Delete"]);
});
