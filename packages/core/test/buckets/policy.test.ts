import { expect, test } from "vitest";
import { Bucket, hintOf, outcome, policyOf, refused, startWithBucket } from "./support.js";

const object = { Bucket, Key: "a", Body: "text" };
const publicRead = (more = {}) => policyOf({ Principal: "*", Action: "s3:GetObject", ...more });
const deny = (Action, Condition) => policyOf({ Effect: "Deny", Principal: "*", Action, Condition });

/** A client for a key with these limits, beside the server's first key, which has none. */
async function startLimited(limits, bucketOptions = {}) {
  const app = { accessKeyId: "app", secretAccessKey: "secret" };
  const credentials = [
    { accessKeyId: "admin", secretAccessKey: "secret" },
    { ...app, ...limits },
  ];
  const local = await startWithBucket(bucketOptions, { credentials });
  await local.client.putObject(object);
  return { ...local, app: local.clientFor(app) };
}

test("a policy is returned as the text that was sent", async () => {
  const { client } = await startWithBucket({ publicAccessBlock: false });
  const Policy = JSON.stringify(publicRead({ Sid: "Ünï" }), null, 3);
  await client.putBucketPolicy({ Bucket, Policy });
  expect((await client.getBucketPolicy({ Bucket })).Policy).toBe(Policy);
  await client.deleteBucketPolicy({ Bucket });
  expect(await refused(client.getBucketPolicy({ Bucket }))).toContain("404 NoSuchBucketPolicy");
});

test("a policy that AWS refuses is refused", async () => {
  const { client } = await startWithBucket();
  const put = (more) => client.putBucketPolicy({ Bucket, Policy: JSON.stringify(publicRead(more)) });
  for (const [more, expected] of [
    [{}, "public policies are blocked by the BlockPublicPolicy block public access setting."],
    [{ Condition: { IpAddress: { "aws:SourceIp": "0.0.0.0/0" } } }, "403 AccessDenied"],
    [{ Action: "s3:HeadObject" }, "400 MalformedPolicy: Policy has invalid action"],
    [{ Resource: "arn:aws:s3:::other/*" }, "400 MalformedPolicy: Policy has invalid resource"],
    [{ Sid: "x".repeat(21_000) }, "exceeds the maximum allowed size"],
    [
      { Condition: { StringEquals: { "s3:colour": "v" } } },
      "400 MalformedPolicy: Policy has an invalid condition key",
    ],
  ]) {
    expect(await refused(put(more))).toContain(expected);
  }
  expect(await hintOf(put({ Resource: "arn:aws:s3:::photos" }))).toBe(
    "s3:GetObject needs a resource such as arn:aws:s3:::photos/*.",
  );
  await put({ Condition: { IpAddress: { "aws:SourceIp": "10.0.0.0/8" } } });
  expect((await client.getBucketPolicyStatus({ Bucket })).PolicyStatus.IsPublic).toBe(false);
});

test.each([
  ["StringEquals", "aws:PrincipalOrgID", "o-a1b2c3"],
  ["StringEquals", "aws:SourceVpce", "vpce-1a2b"],
  ["ForAnyValue:StringLike", "aws:PrincipalOrgPaths", "o-a1b2c3/r-1/*"],
  ["StringLike", "s3:DataAccessPointArn", "arn:aws:s3:us-west-2:123456789012:accesspoint/*"],
])("%s %s keeps a policy private, and is absent from a request", async (operator, key, value) => {
  const { client, anonymous } = await startWithBucket();
  await client.putObject(object);
  const put = (more) => client.putBucketPolicy({ Bucket, Policy: JSON.stringify(publicRead(more)) });
  await put({ Condition: { [operator]: { [key]: value } } });
  expect(await outcome(anonymous(`/${object.Key}`))).toContain("403");
  await put({ Effect: "Deny", Condition: { StringNotEquals: { [key]: value } } });
  expect(await refused(client.getObject({ Bucket, Key: object.Key }))).toContain("explicit deny");
});

test("a public policy opens what it names, until the bucket is restricted", async () => {
  const policy = publicRead({ Resource: "arn:aws:s3:::photos/public/*" });
  const { client, anonymous } = await startWithBucket({ publicAccessBlock: false, policy });
  for (const Key of ["public/a", "private/a"]) await client.putObject({ ...object, Key });
  expect(await outcome(anonymous("/public/a"))).toBe("200");
  expect(await outcome(anonymous("/private/a"))).toContain("403");
  expect(await outcome(anonymous("/public/missing"))).toContain("403");
  await client.putPublicAccessBlock({
    Bucket,
    PublicAccessBlockConfiguration: { RestrictPublicBuckets: true },
  });
  expect((await anonymous("/public/a")).headers.get("x-bento-hint")).toContain("RestrictPublicBuckets");
});

test("conditions see the request and the object", async () => {
  const Condition = {
    StringLike: { "aws:Referer": "https://example.com/*" },
    IpAddress: { "aws:SourceIp": "127.0.0.1" },
    StringEquals: { "s3:ExistingObjectTag/shared": "yes" },
  };
  const { client, anonymous } = await startWithBucket({ policy: publicRead({ Condition }) });
  const get = (referer) => outcome(anonymous("/a", { headers: { referer } }));
  await client.putObject({ ...object, Tagging: "shared=yes" });
  expect(await get("https://example.com/page")).toBe("200");
  expect(await get("https://example.org/")).toContain("403");
  await client.putObject(object);
  expect(await get("https://example.com/page")).toContain("403");
});

test("the usual rule against plain HTTP refuses nothing", async () => {
  const { client } = await startWithBucket({
    policy: deny("s3:*", { Bool: { "aws:SecureTransport": "false" } }),
  });
  expect((await client.putObject(object)).ETag).toBeDefined();
});

test("a deny binds every key, and a multipart upload is judged by its first request", async () => {
  const policy = deny("s3:PutObject", { StringNotEquals: { "s3:x-amz-server-side-encryption": "aws:kms" } });
  const { client, keys } = await startWithBucket({ policy });
  expect(await refused(client.putObject(object))).toMatch(
    /^403 .* with an explicit deny in a resource-based policy$/,
  );
  expect(await refused(client.createMultipartUpload({ Bucket, Key: "a" }))).toContain("403");
  const { UploadId } = await client.createMultipartUpload({
    Bucket,
    Key: "a",
    ServerSideEncryption: "aws:kms",
  });
  const { ETag } = await client.uploadPart({ ...object, UploadId, PartNumber: 1 });
  await client.completeMultipartUpload({
    Bucket,
    Key: "a",
    UploadId,
    MultipartUpload: { Parts: [{ ETag, PartNumber: 1 }] },
  });
  expect(await keys()).toEqual(["a"]);
});

test("a key without a policy can always remove the bucket's", async () => {
  const { client } = await startWithBucket({ policy: deny("s3:*") });
  expect(await refused(client.listObjectsV2({ Bucket }))).toContain("403");
  await client.deleteBucketPolicy({ Bucket });
  expect((await client.listObjectsV2({ Bucket })).KeyCount).toBe(0);
});

test("a read-only key reads, and writes nothing", async () => {
  const { app } = await startLimited({ readOnly: true });
  expect((await app.listObjectsV2({ Bucket })).KeyCount).toBe(1);
  expect(await hintOf(app.deleteObject({ Bucket, Key: "a" }))).toBe(
    's3:DeleteObject on arn:aws:s3:::photos/a was denied: the key app is read-only. Use a key without "readOnly".',
  );
  expect(await refused(app.deleteBucketPolicy({ Bucket }))).toContain("403");
  expect(await refused(app.createBucket({ Bucket: "more" }))).toContain("403");
});

test("a missing key is a 403 without ListBucket, and tags and ACLs take permissions of their own", async () => {
  const { app } = await startLimited({ policy: policyOf({ Action: ["s3:GetObject", "s3:PutObject"] }) });
  await app.putObject(object);
  expect((await app.headObject({ Bucket, Key: "a" })).ContentLength).toBe(4);
  expect(await refused(app.getObject({ Bucket, Key: "missing" }))).toMatch(/^403 .* s3:ListBucket/);
  expect(await refused(app.putObject({ ...object, Tagging: "a=b" }))).toMatch(/^403 .* s3:PutObjectTagging/);
  expect(await refused(app.putObject({ ...object, ACL: "private" }))).toMatch(/^403 .* s3:PutObjectAcl/);
});

test("a key may be held to a prefix, or to a bucket's tags under ABAC", async () => {
  const Condition = {
    StringLike: { "s3:prefix": `home/\${aws:username}/*` },
    StringEquals: { "aws:ResourceTag/team": "x" },
  };
  const { app, client } = await startLimited(
    { policy: policyOf({ Action: "s3:ListBucket", Condition }) },
    { tags: { team: "x" } },
  );
  const list = (Prefix) => app.listObjectsV2({ Bucket, Prefix });
  expect(await hintOf(list("home/app/"))).toContain("its condition StringEquals aws:ResourceTag/team");
  await client.putBucketAbac({ Bucket, AbacStatus: { Status: "Enabled" } });
  expect((await list("home/app/")).KeyCount).toBe(0);
  expect(await refused(list("home/"))).toContain("403");
});

test("with auth off, no policy is checked", async () => {
  const { anonymous } = await startWithBucket({ policy: deny("s3:*") }, { auth: false });
  expect(await outcome(anonymous())).toBe("200");
});

test("a bucket whose requester pays serves no unsigned request, whatever its policy", async () => {
  const { client, anonymous } = await startWithBucket({}, { defaults: "legacy" });
  const Policy = JSON.stringify(policyOf({ Principal: "*", Action: "s3:GetObject" }));
  await client.putBucketPolicy({ Bucket, Policy, ConfirmRemoveSelfBucketAccess: false });
  await client.putObject({ Bucket, Key: "a", Body: "a" });
  expect(await outcome(anonymous("/a"))).toBe("200");
  await client.putBucketRequestPayment({ Bucket, RequestPaymentConfiguration: { Payer: "Requester" } });
  expect(await outcome(anonymous("/a"))).toBe("403 AccessDenied: Access Denied");
  expect((await client.headObject({ Bucket, Key: "a" })).ContentLength).toBe(1);
});

test("no policy lets an unsigned request use KMS, copy or start a multipart upload", async () => {
  const policy = policyOf({ Principal: "*", Action: "s3:*" });
  const { client, anonymous } = await startWithBucket({ policy }, { defaults: "legacy" });
  await client.putObject({ Bucket, Key: "plain", Body: "a" });
  await client.putObject({ Bucket, Key: "kms", Body: "a", ServerSideEncryption: "aws:kms" });
  const put = (headers) => outcome(anonymous("/new", { method: "PUT", body: "", headers }));
  const needsSignature = /^400 InvalidArgument: .* require AWS Signature Version 4/;
  expect(await put({})).toBe("200");
  expect(await outcome(anonymous("/plain"))).toBe("200");
  expect(await outcome(anonymous("/kms"))).toMatch(needsSignature);
  expect(await put({ "x-amz-server-side-encryption": "aws:kms" })).toMatch(needsSignature);
  expect(await put({ "x-amz-copy-source": `${Bucket}/plain` })).toContain(
    "403 AccessDenied: Anonymous users",
  );
  expect(await outcome(anonymous("/new?uploads", { method: "POST" }))).toContain(
    "403 AccessDenied: Anonymous users",
  );
});

test("a listing's condition key is refused in a statement that has any other action", async () => {
  const { client } = await startWithBucket({}, { defaults: "legacy" });
  const Condition = { StringLike: { "s3:prefix": "a/*" } };
  const put = (Action) =>
    client.putBucketPolicy({
      Bucket,
      Policy: JSON.stringify(policyOf({ Principal: "*", Action, Condition })),
    });
  expect(await refused(put(["s3:ListBucket", "s3:GetObject"]))).toContain(
    "400 MalformedPolicy: Conditions do not apply",
  );
  await put("s3:List*");
});

test("an unsigned request that expects another owner is denied, whatever the id's form", async () => {
  const policy = policyOf({ Principal: "*", Action: "s3:ListBucket" });
  const { anonymous } = await startWithBucket({ policy }, { defaults: "legacy" });
  const list = (owner) => outcome(anonymous("", { headers: { "x-amz-expected-bucket-owner": owner } }));
  expect(await list("123456789012")).toBe("200");
  expect(await list("someone")).toContain("403 AccessDenied");
});
