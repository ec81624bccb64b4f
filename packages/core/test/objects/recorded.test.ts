// Each value here is what AWS answered in LocalStack's recordings, unless a comment gives another source.
import { Readable } from "node:stream";
import { PutObjectCommand, S3 } from "@aws-sdk/client-s3";
import { createPresignedPost } from "@aws-sdk/s3-presigned-post";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeWords, encodeWords } from "../../src/s3/wire/encoded-words.js";
import { fuzzRun } from "../support/fuzz.js";
import { refusal } from "../support/local.js";
import { at, Bucket, digest, hint, outcome, start, uploadParts } from "./support.js";

const versioned = { bucket: { versioning: true } };
const withAcls = { ownership: "ObjectWriter", publicAccessBlock: false };

describe("completing an upload", () => {
  test("that was created with no algorithm takes no part's checksum and no type", async () => {
    const { app } = await start();
    const upload = await uploadParts(app, "a", ["abc"]);
    const [part] = upload.MultipartUpload.Parts;
    const summed = { ...upload, MultipartUpload: { Parts: [{ ...part, ChecksumCRC32: "NSRBwg==" }] } };
    const error = await refusal(app.completeMultipartUpload(summed));
    expect(error).toMatchObject({ name: "InvalidPart", ETag: digest("md5", "abc", "hex") });
    expect(error.$response.headers["x-bento-hint"]).toContain("created without a ChecksumAlgorithm");
    const typed = await refusal(app.completeMultipartUpload({ ...upload, ChecksumType: "FULL_OBJECT" }));
    expect(typed.message).toContain("using the null checksum mode");
    expect(await app.completeMultipartUpload(upload)).toMatchObject({ ChecksumCRC64NVME: "BeXKuz/B+us=" });
  });

  test("under KMS leaves the default checksum out of the reply, but not out of a read", async () => {
    const { app } = await start();
    const upload = await uploadParts(app, "a", ["abc"], { ServerSideEncryption: "aws:kms" });
    expect((await app.completeMultipartUpload(upload)).ChecksumCRC64NVME).toBeUndefined();
    expect((await app.headObject(at("a", { ChecksumMode: "ENABLED" }))).ChecksumCRC64NVME).toBe(
      "BeXKuz/B+us=",
    );
  });

  test("with a full-object checksum needs the type beside it", async () => {
    const { app } = await start();
    const ChecksumType = "FULL_OBJECT";
    const upload = await uploadParts(app, "a", ["abc"], { ChecksumAlgorithm: "CRC32", ChecksumType });
    const complete = (more) => outcome(app.completeMultipartUpload({ ...upload, ...more }));
    expect(await complete({ ChecksumCRC32: "NSRBwg==" })).toBe("400 BadDigest");
    expect(await complete({ ChecksumCRC32C: "Nks/tw==", ChecksumType })).toBe("400 BadDigest");
    expect(await complete({ ChecksumCRC32: "NSRBwg==", ChecksumType })).toBe("200");
  });

  test("with a condition conflicts with any change since it began", async () => {
    const { app, put } = await start();
    const complete = (upload, more) => outcome(app.completeMultipartUpload({ ...upload, ...more }));
    const { ETag } = await put("a");
    const first = await uploadParts(app, "a", ["one"]);
    await put("a");
    expect(await complete(first, { IfMatch: ETag })).toBe("409 ConditionalRequestConflict");
    const second = await uploadParts(app, "a", ["two"]);
    expect(await complete(second, { IfNoneMatch: "*" })).toBe("412 PreconditionFailed");
    await app.deleteObject(at("a"));
    expect(await complete(second, { IfNoneMatch: "*" })).toBe("409 ConditionalRequestConflict");
    expect(await complete(await uploadParts(app, "a", ["three"]), { IfNoneMatch: "*" })).toBe("200");
    expect(await complete(first)).toBe("200");
  });

  // From AWS's guide to concurrent multipart uploads.
  test("in a versioned bucket puts it behind what began later", async () => {
    const { app, put, text } = await start(versioned);
    const old = await put("a", "old");
    const [first, second] = [await uploadParts(app, "a", ["first"]), await uploadParts(app, "a", ["second"])];
    const ids = [await app.completeMultipartUpload(second), await app.completeMultipartUpload(first), old];
    expect(await text("a")).toBe("second");
    const { Versions } = await app.listObjectVersions({ Bucket });
    expect(Versions.map(({ VersionId }) => VersionId)).toEqual(ids.map(({ VersionId }) => VersionId));
  });

  test("that does not exist is a 404 even with no parts", async () => {
    const { app } = await start();
    expect(await outcome(app.completeMultipartUpload(at("a", { UploadId: "none" })))).toBe(
      "404 NoSuchUpload",
    );
  });
});

test("listings of uploads and objects echo what AWS echoes", async () => {
  const { app, put } = await start();
  const { UploadId } = await app.createMultipartUpload(at("dir/a"));
  await app.createMultipartUpload(at("z"));
  const all = await app.listMultipartUploads({ Bucket, UploadIdMarker: UploadId });
  expect([all.Prefix, all.UploadIdMarker, all.Uploads[0].Initiator.DisplayName]).toEqual([
    undefined,
    "",
    "bento",
  ]);
  expect(await app.listMultipartUploads({ Bucket, Delimiter: "/", MaxUploads: 1 })).toMatchObject({
    IsTruncated: true,
    NextKeyMarker: "",
  });
  expect(await outcome(app.listMultipartUploads({ Bucket, KeyMarker: "z", UploadIdMarker: UploadId }))).toBe(
    "400 InvalidArgument",
  );
  for (const key of "abc") await put(key);
  const { NextContinuationToken: ContinuationToken } = await app.listObjectsV2({ Bucket, MaxKeys: 1 });
  expect(
    (await app.listObjectsV2({ Bucket, ContinuationToken, StartAfter: "b" })).StartAfter,
  ).toBeUndefined();
});

test("tags and ACL changes find a delete marker, and a made-up version id is invalid", async () => {
  const { app, put } = await start({ bucket: { versioning: true, ...withAcls } });
  const { VersionId } = await put("a");
  await app.deleteObject(at("a"));
  const errors = await Promise.all(
    [
      app.getObjectTagging(at("a")),
      app.putObjectTagging(at("a", { Tagging: { TagSet: [] } })),
      app.deleteObjectTagging(at("a")),
      app.putObjectAcl(at("a", { ACL: "private" })),
      app.getObjectAcl(at("a")),
    ].map(refusal),
  );
  expect(errors.map(({ name, Method }) => Method ?? name)).toEqual([
    "GET",
    "PUT",
    "DELETE",
    "PUT",
    "NoSuchKey",
  ]);
  expect(errors[0].$metadata.httpStatusCode).toBe(405);
  const damaged = `${VersionId.slice(0, -4)}ABCD`;
  expect(await outcome(app.deleteObject(at("a", { VersionId: damaged })))).toBe("400 InvalidArgument");
});

test("a copy names a null version that it writes, and may be in place once encryption was put", async () => {
  const { app, put } = await start(versioned);
  await app.putBucketVersioning({ Bucket, VersioningConfiguration: { Status: "Suspended" } });
  await put("a");
  const copy = () => app.copyObject(at("a", { CopySource: "files/a" }));
  expect(await outcome(copy())).toBe("400 InvalidRequest");
  const Rules = [{ ApplyServerSideEncryptionByDefault: { SSEAlgorithm: "AES256" } }];
  await app.putBucketEncryption({ Bucket, ServerSideEncryptionConfiguration: { Rules } });
  const { VersionId, CopySourceVersionId } = await copy();
  expect([VersionId, CopySourceVersionId]).toEqual(["null", undefined]);
});

test("metadata in RFC 2047 words is decoded, and encoded again only if it must be", async () => {
  const { app, put } = await start();
  await put("a", "", {
    Metadata: { plain: "=?UTF-8?B?YWJj?=", name: "=?ISO-8859-1?Q?caf=E9_1?=", raw: "=?UTF-8?Q?=01?=" },
  });
  expect((await app.headObject(at("a"))).Metadata).toEqual({
    plain: "abc",
    name: "=?UTF-8?Q?caf=C3=A9_1?=",
    raw: "=?UTF-8?B?AQ==?=",
  });
  const text = fc.string({ unit: "binary" }).filter((value) => !/=\?|^\ufeff/.test(value));
  fc.assert(
    fc.property(text, (value) => {
      expect(encodeWords(value)).toMatch(/^[\t -~]*$/);
      expect(decodeWords(encodeWords(value))).toBe(value);
    }),
    fuzzRun(200),
  );
});

test("a KMS key must be well-formed, and in the bucket's region", async () => {
  const { put, config } = await start();
  const arn = (region) => `arn:aws:kms:${region}:123456789012:key/134f2428-cec1-4b25-a1ae-9048164dba40`;
  const kms = (SSEKMSKeyId) => ({ ServerSideEncryption: "aws:kms", SSEKMSKeyId });
  expect(await refusal(put("a", "", kms(arn("us-west-2"))))).toMatchObject({
    name: "KMS.NotFoundException",
    message: "Invalid arn us-west-2",
  });
  expect((await refusal(put("a", "", kms("mine")))).message).toBe("Invalid keyId 'mine'");
  expect(await outcome(put("a", "", kms("alias/mine")))).toBe("200");
  // No region was named for the bucket, so it is in its client's.
  const western = new S3({ ...config, region: "us-west-2" });
  expect((await western.putObject(at("a", kms(arn("us-west-2"))))).SSEKMSKeyId).toBe(arn("us-west-2"));
});

test("with the option kmsKeys, a key must be listed", async () => {
  const [listed, elsewhere, other] = ["1", "2", "3"].map(
    (digit) => `134f2428-cec1-4b25-a1ae-9048164dba4${digit}`,
  );
  const { put } = await start({
    kmsKeys: [listed, "alias/mine", `arn:aws:kms:eu-west-1:123456789012:key/${elsewhere}`],
  });
  const write = (SSEKMSKeyId) => put("a", "", { ServerSideEncryption: "aws:kms", SSEKMSKeyId });
  for (const key of [listed, `arn:aws:kms:us-east-1:123456789012:key/${listed}`, "alias/mine", undefined])
    expect(await outcome(write(key))).toBe("200");
  for (const key of [elsewhere, "alias/yours"])
    expect(await outcome(write(key))).toBe("400 KMS.NotFoundException");
  expect((await refusal(write(other))).message).toBe(
    `Key 'arn:aws:kms:us-east-1:123456789012:key/${other}' does not exist`,
  );
});

// From AWS's list of S3's errors.
test("the accelerated endpoint of a bucket that has it suspended returns an error", async () => {
  const { app, raw } = await start({ auth: false });
  const list = async (Status) => {
    await app.putBucketAccelerateConfiguration({ Bucket, AccelerateConfiguration: { Status } });
    return (await raw("GET", "/", { headers: { host: "files.s3-accelerate.amazonaws.com" } })).outcome;
  };
  expect([await list("Enabled"), await list("Suspended")]).toEqual(["200", "400 InvalidRequest"]);
});

// From AWS's Service Authorization Reference.
test("each action of a policy's statement must have its S3 condition keys", async () => {
  const { app } = await start();
  const put = (Action, key) => {
    const Statement = {
      Effect: "Deny",
      Principal: "*",
      Action,
      Resource: "arn:aws:s3:::files/*",
      Condition: { Null: { [key]: true } },
    };
    return app.putBucketPolicy({ Bucket, Policy: JSON.stringify({ Statement }) });
  };
  expect(await hint(put(["s3:PutObject", "s3:GetObject"], "s3:if-none-match"))).toBe(
    "s3:if-none-match does not apply to s3:GetObject. Give that action a statement of its own. The key applies to: s3:PutObject.",
  );
  expect(await outcome(put("s3:DeleteObject", "s3:ExistingObjectTag/keep"))).toBe("400 MalformedPolicy");
  for (const [action, key] of [
    ["s3:*", "s3:x-amz-acl"],
    ["s3:GetObject", "s3:ExistingObjectTag/a"],
    ["s3:GetObject", "s3:authType"],
  ])
    expect(await outcome(put(action, key))).toBe("204");
});

test("a checksum in a presigned query, or an algorithm alone, is ignored", async () => {
  const { app, endpoint, raw } = await start({ auth: false });
  const ChecksumSHA256 = digest("sha256", "other");
  const send = async (options, headers) => {
    const url = await getSignedUrl(app, new PutObjectCommand(at("a", { ChecksumSHA256 })), options);
    expect(url).toContain(endpoint);
    return (await fetch(url, { method: "PUT", body: "abc", headers })).status;
  };
  const name = "x-amz-checksum-sha256";
  expect(await send()).toBe(200);
  expect(await send({ unhoistableHeaders: new Set([name]) }, { [name]: ChecksumSHA256 })).toBe(400);
  const { headers } = await raw("PUT", "/files/b", {
    body: "abc",
    headers: { "x-amz-checksum-algorithm": "SHA1" },
  });
  expect(headers["x-amz-checksum-crc64nvme"]).toBe("BeXKuz/B+us=");
});

// From the API reference of PutObject.
test("a put that is locked, or lands in a bucket with default retention, needs a checksum", async () => {
  const { app, put } = await start({
    bucket: { objectLock: true },
    client: { requestChecksumCalculation: "WHEN_REQUIRED" },
  });
  const retained = { ObjectLockMode: "GOVERNANCE", ObjectLockRetainUntilDate: new Date("2100-01-01") };
  const write = (more) => outcome(put("a", "abc", more));
  expect(await write()).toBe("200");
  expect((await refusal(put("a", "abc", retained))).message).toMatch(
    /^Content-MD5 OR x-amz-checksum- HTTP header is required/,
  );
  expect(await write({ ObjectLockLegalHoldStatus: "ON" })).toBe("400 InvalidRequest");
  expect(await write({ ...retained, ContentMD5: digest("md5", "abc") })).toBe("200");
  expect(await write({ ...retained, ChecksumCRC32: "NSRBwg==" })).toBe("200");
  const Rule = { DefaultRetention: { Mode: "GOVERNANCE", Days: 1 } };
  await app.putObjectLockConfiguration({
    Bucket,
    ObjectLockConfiguration: { ObjectLockEnabled: "Enabled", Rule },
  });
  expect(await write()).toBe("400 InvalidRequest");
  expect(await write({ ChecksumAlgorithm: "SHA256" })).toBe("200");
  expect(
    await outcome(put("a", Readable.from(["abc"]), { ContentLength: 3, ChecksumAlgorithm: "CRC32" })),
  ).toBe("200");
  expect((await app.listObjectVersions({ Bucket })).Versions).toHaveLength(5);
});

describe("buckets", () => {
  test("keep EU as their location, and are created again only without tags", async () => {
    const { app, endpoint } = await start();
    const create = (name, CreateBucketConfiguration) =>
      app.createBucket({ Bucket: name, CreateBucketConfiguration });
    expect((await create("old", { LocationConstraint: "EU" })).Location).toBe(`${endpoint}/old/`);
    expect((await app.getBucketLocation({ Bucket: "old" })).LocationConstraint).toBe("EU");
    expect(await outcome(create(Bucket, { Tags: [{ Key: "a", Value: "b" }] }))).toBe(
      "409 BucketAlreadyOwnedByYou",
    );
    expect(await outcome(create("new", { LocationConstraint: "eu-east-1" }))).toBe(
      "400 InvalidLocationConstraint",
    );
    expect(await outcome(app.listBuckets({ BucketRegion: "eu-east-1" }))).toBe("400 InvalidArgument");
  });

  test("redirect a client that is set to another region", async () => {
    const { config } = await start({ bucket: { region: "eu-west-1" } });
    const client = (region, more) => new S3({ ...config, region, ...more });
    expect(await hint(client("eu-west-2").listObjectsV2({ Bucket }))).toBe(
      "The bucket is in eu-west-1, but the client's region is eu-west-2. Make them agree, or set followRegionRedirects.",
    );
    for (const each of [
      client("eu-west-1"),
      client("us-east-1"),
      client("eu-west-2", { followRegionRedirects: true }),
    ])
      expect(await outcome(each.listObjectsV2({ Bucket }))).toBe("200");
    expect((await client("eu-west-2").getBucketLocation({ Bucket })).LocationConstraint).toBe("eu-west-1");
  });

  test("are looked for before a document is read, and check documents as AWS does", async () => {
    const { app, put } = await start();
    const ServerSideEncryptionConfiguration = { Rules: [] };
    expect(
      await outcome(app.putBucketEncryption({ Bucket: "none", ServerSideEncryptionConfiguration })),
    ).toBe("404 NoSuchBucket");
    const site = (RoutingRules) =>
      outcome(
        app.putBucketWebsite({
          Bucket,
          WebsiteConfiguration: { IndexDocument: { Suffix: "i" }, RoutingRules },
        }),
      );
    expect([await site([]), await site([{ Redirect: { Protocol: "ftp" } }])]).toEqual([
      "400 MalformedXML",
      "400 InvalidRequest",
    ]);
    expect(await outcome(app.putBucketTagging({ Bucket, Tagging: {} }))).toBe("204");
    expect(await outcome(put("a", "", { Tagging: "a=1,b=2" }))).toBe("400 InvalidArgument");
  });
});

describe("ACLs", () => {
  const grantsOf = ({ Grants }) =>
    Grants.map(
      ({ Grantee, Permission }) =>
        `${Grantee.URI?.split("/").at(-1) ?? Grantee.ID.slice(0, 4)} ${Permission}`,
    );

  // From AWS's table of canned ACLs.
  test("each canned one gives its grants", async () => {
    const { app, put } = await start({ bucket: withAcls });
    const expected = {
      private: [],
      "public-read": ["AllUsers READ"],
      "public-read-write": ["AllUsers READ", "AllUsers WRITE"],
      "authenticated-read": ["AuthenticatedUsers READ"],
      "aws-exec-read": ["6aa5 READ"],
      "bucket-owner-read": [],
      "bucket-owner-full-control": [],
      "log-delivery-write": ["LogDelivery WRITE", "LogDelivery READ_ACP"],
    };
    const [owner] = grantsOf(await app.getBucketAcl({ Bucket }));
    for (const [ACL, more] of Object.entries(expected)) {
      await app.putBucketAcl({ Bucket, ACL });
      expect(grantsOf(await app.getBucketAcl({ Bucket })), ACL).toEqual([owner, ...more]);
      await put("a", "", { ACL });
      expect(grantsOf(await app.getObjectAcl(at("a"))), ACL).toEqual([owner, ...more]);
    }
  });

  test("what an unsigned request writes is its own, and it can delete nothing else", async () => {
    const { app, put, raw } = await start({ bucket: { ...withAcls, acl: "public-read-write" } });
    const write = (key, acl) =>
      raw("PUT", `/files/${key}`, { body: "x", headers: acl && { "x-amz-acl": acl } });
    await Promise.all([
      put("owned"),
      write("private"),
      write("read", "bucket-owner-read"),
      write("full", "bucket-owner-full-control"),
    ]);
    expect(await hint(app.getObject(at("private")))).toContain("it belongs to the anonymous user");
    expect([await outcome(app.getObject(at("read"))), await outcome(app.getObjectAcl(at("read")))]).toEqual([
      "200",
      "403 AccessDenied",
    ]);
    const [owner] = grantsOf(await app.getBucketAcl({ Bucket }));
    expect(grantsOf(await app.getObjectAcl(at("full")))).toEqual(["65a0 FULL_CONTROL", owner]);
    expect((await raw("GET", "/files")).text).not.toContain("<Owner>");
    expect((await raw("DELETE", "/files/owned")).outcome).toBe("403 AccessDenied");
    expect((await raw("DELETE", "/files/private")).outcome).toBe("204");
    await app.putBucketOwnershipControls({
      Bucket,
      OwnershipControls: { Rules: [{ ObjectOwnership: "BucketOwnerPreferred" }] },
    });
    await write("handed", "bucket-owner-full-control");
    expect(grantsOf(await app.getObjectAcl(at("handed")))).toEqual([owner]);
  });
});

test("a form's odd conditions fail, and its headers keep only Latin-1", async () => {
  const { app } = await start();
  const post = async (options, file = new Blob(["abc"])) => {
    const { url, fields } = await createPresignedPost(app, { Bucket, Key: "a", ...options });
    const body = new FormData();
    for (const [name, value] of Object.entries({ ...fields, file })) body.append(name, value);
    return fetch(url, { method: "POST", body });
  };
  for (const condition of [
    ["eq", "key", "a"],
    ["content-length-range", "few", "9"],
  ])
    expect((await post({ Conditions: [condition] })).status).toBe(403);
  const { headers } = await post({ Fields: { "Cache-Control": "é—x", tagging: "<Other/>" } });
  expect(headers.get("x-amz-checksum-crc64nvme")).toBe("BeXKuz/B+us=");
  expect((await app.headObject(at("a"))).CacheControl).toBe("é x");
  const Key = `a-\${filename}`;
  await post({ Key }, "a plain field");
  expect(await outcome(app.headObject(at(Key)))).toBe("200");
});
