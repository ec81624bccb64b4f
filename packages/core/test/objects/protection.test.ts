import { expect, test } from "vitest";
import { at, Bucket, digest, hint, outcome, start, uploadParts } from "./support.js";

const inDays = (days) => new Date(Date.now() + days * 86_400_000);
const bypass = { BypassGovernanceRetention: true };

async function startLocked() {
  const server = await start({ bucket: { versioning: true } });
  const configure = (Rule) =>
    server.app.putObjectLockConfiguration({
      Bucket,
      ObjectLockConfiguration: { ObjectLockEnabled: "Enabled", Rule },
    });
  await configure();
  const retain = (Mode, days, more) =>
    outcome(
      server.app.putObjectRetention(at("a", { Retention: { Mode, RetainUntilDate: inDays(days) }, ...more })),
    );
  return {
    ...server,
    configure,
    retain,
    remove: (VersionId, more) => outcome(server.app.deleteObject(at("a", { VersionId, ...more }))),
  };
}

test("governance yields to a bypass", async () => {
  const { app, put, retain, remove } = await startLocked();
  const lock = { ObjectLockMode: "GOVERNANCE", ObjectLockRetainUntilDate: inDays(5) };
  const { VersionId } = await put("a", "x", lock);
  expect(await app.headObject(at("a"))).toMatchObject(lock);
  expect([await retain("GOVERNANCE", 2), await retain("GOVERNANCE", 2, bypass)]).toEqual([
    "403 AccessDenied",
    "200",
  ]);
  expect([await remove(undefined), await remove(VersionId), await remove(VersionId, bypass)]).toEqual([
    "204",
    "403 AccessDenied",
    "204",
  ]);
});

test("compliance can only be extended, and ends by the server's clock", async () => {
  const { app, configure, retain, remove, advance } = await startLocked();
  await configure({ DefaultRetention: { Mode: "COMPLIANCE", Days: 5 } });
  const { VersionId } = await app.completeMultipartUpload(await uploadParts(app, "a", ["x"]));
  expect((await app.getObjectRetention(at("a"))).Retention.Mode).toBe("COMPLIANCE");
  expect([
    await retain("COMPLIANCE", 2, bypass),
    await retain("GOVERNANCE", 9, bypass),
    await retain("COMPLIANCE", 9),
  ]).toEqual(["403 AccessDenied", "403 AccessDenied", "200"]);
  await advance("8d");
  expect(await remove(VersionId, bypass)).toBe("403 AccessDenied");
  await advance("2d");
  expect(await remove(VersionId)).toBe("204");
});

test("a legal hold has no bypass", async () => {
  const { app, put, remove } = await startLocked();
  const { VersionId } = await put("a");
  expect(await outcome(app.getObjectLegalHold(at("a")))).toBe("404 NoSuchObjectLockConfiguration");
  await app.putObjectLegalHold(at("a", { LegalHold: { Status: "ON" } }));
  expect(await hint(app.deleteObject(at("a", { VersionId, ...bypass })))).toBe(
    "It is under a legal hold. Turn the hold off first.",
  );
  await app.putObjectLegalHold(at("a", { LegalHold: { Status: "OFF" } }));
  expect(await remove(VersionId)).toBe("204");
});

test("locks that S3 refuses", async () => {
  const locked = await startLocked();
  expect(await outcome(locked.put("a", "x", { ObjectLockMode: "GOVERNANCE" }))).toBe("400 InvalidArgument");
  expect(
    await outcome(
      locked.put("a", "x", { ObjectLockMode: "GOVERNANCE", ObjectLockRetainUntilDate: inDays(-1) }),
    ),
  ).toBe("400 InvalidArgument");
  const { app, put } = await start();
  await put("a");
  expect(await outcome(put("a", "x", { ObjectLockLegalHoldStatus: "ON" }))).toBe("400 InvalidRequest");
  expect(await outcome(app.getObjectRetention(at("a")))).toBe("400 InvalidRequest");
  expect(await outcome(app.deleteObject(at("a", bypass)))).toBe("400 InvalidArgument");
});

test("an archived object can be read only while its restored copy lasts", async () => {
  const { app, put, text, advance } = await start();
  expect(await outcome(put("a", "x", { StorageClass: "COLD" }))).toBe("400 InvalidStorageClass");
  await put("instant", "x", { StorageClass: "GLACIER_IR" });
  await put("a", "cold", { StorageClass: "GLACIER" });
  const restore = (key) => outcome(app.restoreObject(at(key, { RestoreRequest: { Days: 2 } })));
  expect([await text("instant"), await restore("instant")]).toEqual(["x", "403 InvalidObjectState"]);
  expect(await outcome(app.copyObject(at("b", { CopySource: "files/a" })))).toBe("403 InvalidObjectState");
  expect([await restore("a"), await restore("a")]).toEqual(["202", "409 RestoreAlreadyInProgress"]);
  expect((await app.headObject(at("a"))).Restore).toBe('ongoing-request="true"');
  expect(await hint(text("a"))).toMatch(
    /^Its restore is still running. Finish it with s3.clock.advance\("\d+m"\).$/,
  );
  await advance("5h");
  expect([await text("a"), await restore("a")]).toEqual(["cold", "200"]);
  expect(await app.headObject(at("a"))).toMatchObject({
    StorageClass: "GLACIER",
    Restore: expect.stringMatching(/^ongoing-request="false", expiry-date=".* 00:00:00 GMT"$/),
  });
  const { Contents } = await app.listObjectsV2({ Bucket, OptionalObjectAttributes: ["RestoreStatus"] });
  expect(Contents[0].RestoreStatus.IsRestoreInProgress).toBe(false);
  await advance("3d");
  expect(await outcome(app.getObject(at("a")))).toBe("403 InvalidObjectState");
});

const customerKey = (letter) => ({
  SSECustomerAlgorithm: "AES256",
  SSECustomerKey: Buffer.alloc(32, letter),
});

test("KMS shows its key, and hides the MD5", async () => {
  const { app, put, raw } = await start({ auth: false });
  const id = "1234abcd-12ab-34cd-56ef-1234567890ab";
  const { ETag } = await put("a", "x", { ServerSideEncryption: "aws:kms", SSEKMSKeyId: id });
  expect(ETag).not.toContain(digest("md5", "x", "hex"));
  expect(await app.headObject(at("a"))).toMatchObject({
    ETag,
    ServerSideEncryption: "aws:kms",
    SSEKMSKeyId: `arn:aws:kms:us-east-1:123456789012:key/${id}`,
  });
  expect((await put("b", "x", { ServerSideEncryption: "aws:kms" })).SSEKMSKeyId).toMatch(
    /^arn:aws:kms:.*:key\/[0-9a-f-]{36}$/,
  );
  expect((await app.copyObject(at("c", { CopySource: "files/a" }))).ServerSideEncryption).toBe("AES256");
  expect(await outcome(put("b", "x", { SSEKMSKeyId: id }))).toBe("400 InvalidArgument");
  expect(
    (await raw("GET", "/files/a", { headers: { "x-amz-server-side-encryption": "aws:kms" } })).outcome,
  ).toBe("400 InvalidArgument");
});

test("SSE-C is blocked on a new bucket", async () => {
  const { put } = await start();
  expect(await hint(put("a", "x", customerKey("k")))).toContain("blocks SSE-C, as new buckets do");
});

test("an SSE-C object is read only with its key", async () => {
  const { app, put, text } = await start({ defaults: "legacy" });
  const key = customerKey("k");
  const get = (more) => outcome(app.getObject(at("a", more)));
  expect((await put("a", "secret", key)).SSECustomerKeyMD5).toBe(digest("md5", key.SSECustomerKey));
  expect([await get(), await get(customerKey("x")), await text("a", key)]).toEqual([
    "400 InvalidRequest",
    "403 AccessDenied",
    "secret",
  ]);
  expect(await outcome(put("b", "x", { ...key, SSECustomerAlgorithm: "DES" }))).toBe(
    "400 InvalidEncryptionAlgorithmError",
  );
  expect(await outcome(put("b", "x", { ...key, SSECustomerKey: Buffer.alloc(16) }))).toBe(
    "400 InvalidArgument",
  );
  expect(await outcome(put("b", "x", { ...key, ServerSideEncryption: "AES256" }))).toBe(
    "400 InvalidArgument",
  );
  expect(await outcome(app.copyObject(at("b", { CopySource: "files/a" })))).toBe("400 InvalidRequest");
  await app.copyObject(
    at("b", {
      CopySource: "files/a",
      CopySourceSSECustomerAlgorithm: "AES256",
      CopySourceSSECustomerKey: key.SSECustomerKey,
    }),
  );
  expect(await text("b")).toBe("secret");
  const input = await uploadParts(app, "a", ["parts"], key, key);
  expect(await outcome(app.uploadPart(at("a", { UploadId: input.UploadId, PartNumber: 2, Body: "x" })))).toBe(
    "400 InvalidRequest",
  );
  await app.completeMultipartUpload(input);
  expect([await get(), await text("a", key)]).toEqual(["400 InvalidRequest", "parts"]);
});
