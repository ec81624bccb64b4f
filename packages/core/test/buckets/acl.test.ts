import { describe, expect, test } from "vitest";
import { Bucket, hintOf, outcome, refused, startWithBucket } from "./support.js";

const ALL_USERS = "http://acs.amazonaws.com/groups/global/AllUsers";
const OPEN = { ownership: "ObjectWriter", publicAccessBlock: false };
const object = { Bucket, Key: "a", Body: "text" };
const DENIED = "403 AccessDenied: Access Denied";

describe("a new bucket, with ACLs off", () => {
  test("refuses anonymous requests, and says why", async () => {
    const { client, anonymous } = await startWithBucket();
    await client.putObject(object);
    expect((await anonymous("/a")).headers.get("x-bento-hint")).toBe(
      "s3:GetObject on arn:aws:s3:::photos/a was denied: the request is not signed, and nothing makes this public. Sign it, or use a presigned URL.",
    );
    for (const path of ["", "/a", "/missing", "?acl", "?cors"])
      expect(await outcome(anonymous(path))).toBe(DENIED);
  });

  test("takes only the ACLs that change nothing", async () => {
    const { client } = await startWithBucket();
    await client.putObject({ ...object, ACL: "private" });
    await client.putObject({ ...object, ACL: "bucket-owner-full-control" });
    for (const attempt of [
      () => client.putObject({ ...object, ACL: "public-read" }),
      () => client.putObjectAcl({ Bucket, Key: "a", ACL: "private" }),
      () => client.putBucketAcl({ Bucket, ACL: "private" }),
    ]) {
      expect(await refused(attempt())).toContain("400 AccessControlListNotSupported");
    }
    expect((await client.getObjectAcl({ Bucket, Key: "a" })).Grants).toMatchObject([
      { Permission: "FULL_CONTROL" },
    ]);
  });

  test("cannot be created public", async () => {
    const { client } = await startWithBucket();
    const create = (more) => refused(client.createBucket({ Bucket: "open", ACL: "public-read", ...more }));
    expect(await create({})).toContain("400 InvalidBucketAclWithObjectOwnership");
    expect(await create({ ObjectOwnership: "ObjectWriter" })).toContain(
      "400 InvalidBucketAclWithBlockPublicAccessError",
    );
    expect(await create({ ObjectOwnership: "Mine" })).toContain("400 InvalidArgument");
  });
});

test("an object's ACL opens that version alone", async () => {
  const { client, anonymous } = await startWithBucket({ ...OPEN, versioning: true });
  const { VersionId } = await client.putObject({ ...object, ACL: "public-read" });
  expect(await outcome(anonymous("/a"))).toBe("200");
  const headers = { "x-amz-object-attributes": "ETag" };
  expect(await outcome(anonymous("/a?attributes", { headers }))).toBe("200");
  expect(await outcome(anonymous("/a?acl"))).toBe(DENIED);
  await client.putObject(object);
  expect(await outcome(anonymous("/a"))).toBe(DENIED);
  expect(await outcome(anonymous(`/a?versionId=${VersionId}`))).toBe("200");
  await client.putObjectAcl({ Bucket, Key: "a", VersionId, ACL: "authenticated-read" });
  expect(await outcome(anonymous(`/a?versionId=${VersionId}`))).toBe(DENIED);
});

test("a bucket's ACL opens listing and writing, not reading", async () => {
  const { anonymous, client } = await startWithBucket({ ...OPEN, acl: "public-read-write" });
  await client.putObject({ Bucket, Key: "a", Body: "text" });
  expect(await outcome(anonymous("/b", { method: "PUT", body: "text" }))).toBe("200");
  expect(await outcome(anonymous())).toBe("200");
  expect(await outcome(anonymous("/a"))).toBe(DENIED);
  expect(await outcome(anonymous("/missing"))).toContain("404 NoSuchKey");
  expect(await outcome(anonymous("/a?acl", { method: "PUT", headers: { "x-amz-acl": "public-read" } }))).toBe(
    DENIED,
  );
  expect(await outcome(anonymous("/b", { method: "DELETE" }))).toBe("204");
});

test("grants come as a document or in headers", async () => {
  const { client } = await startWithBucket(OPEN);
  const { Owner, Grants } = await client.getBucketAcl({ Bucket });
  const more = [...Grants, { Grantee: { Type: "Group", URI: ALL_USERS }, Permission: "READ_ACP" }];
  await client.putBucketAcl({ Bucket, AccessControlPolicy: { Owner, Grants: more } });
  expect((await client.getBucketAcl({ Bucket })).Grants).toEqual(more);
  await client.putBucketAcl({ Bucket, GrantRead: `id="${Owner.ID}", uri=${ALL_USERS}` });
  expect((await client.getBucketAcl({ Bucket })).Grants.map(({ Grantee }) => Grantee.Type)).toEqual([
    "CanonicalUser",
    "Group",
  ]);
  await client.putBucketAcl({ Bucket, AccessControlPolicy: { Owner, Grants: [] } });
  expect((await client.getBucketAcl({ Bucket })).Grants).toEqual([]);

  for (const [input, expected] of [
    [{}, "400 MissingSecurityHeader"],
    [{ ACL: "constructor" }, "400 InvalidArgument"],
    [{ ACL: "private", GrantRead: `uri=${ALL_USERS}` }, "400 InvalidRequest"],
    [{ GrantRead: "id=nobody" }, "400 InvalidArgument: Invalid id"],
    [{ GrantRead: "everyone" }, "400 InvalidArgument: Argument format"],
    [{ GrantRead: "emailAddress=a@example.com" }, "400 UnresolvableGrantByEmailAddress"],
    [{ AccessControlPolicy: { Grants } }, "400 MalformedACLError"],
    [{ AccessControlPolicy: { Owner, Grants }, ACL: "private" }, "400 UnexpectedContent"],
  ]) {
    expect(await refused(client.putBucketAcl({ Bucket, ...input }))).toContain(expected);
  }
});

test("the public access block refuses new public ACLs, or ignores the old", async () => {
  const { client, anonymous } = await startWithBucket(OPEN);
  const block = (flags) => client.putPublicAccessBlock({ Bucket, PublicAccessBlockConfiguration: flags });
  await client.putObject({ ...object, ACL: "public-read" });
  await block({ BlockPublicAcls: true });
  expect(await refused(client.putObject({ ...object, ACL: "public-read" }))).toMatch(
    /^403 .* BlockPublicAcls/,
  );
  expect(await hintOf(client.putBucketAcl({ Bucket, ACL: "authenticated-read" }))).toContain(
    "publicAccessBlock: false",
  );
  expect(await outcome(anonymous("/a"))).toBe("200");
  await block({ IgnorePublicAcls: true });
  expect(await outcome(anonymous("/a"))).toBe(DENIED);
});

test("enforcing ownership needs a private bucket, and sets object ACLs aside", async () => {
  const { client, anonymous } = await startWithBucket({ ...OPEN, acl: "public-read" });
  await client.putObject({ ...object, ACL: "public-read" });
  const enforce = () =>
    client.putBucketOwnershipControls({
      Bucket,
      OwnershipControls: { Rules: [{ ObjectOwnership: "BucketOwnerEnforced" }] },
    });
  expect(await refused(enforce())).toContain("400 InvalidBucketAclWithObjectOwnership");
  await client.putBucketAcl({ Bucket, ACL: "private" });
  await enforce();
  expect(await outcome(anonymous("/a"))).toBe(DENIED);
  await client.deleteBucketOwnershipControls({ Bucket });
  expect(await outcome(anonymous("/a"))).toBe("200");
});

test("the expected owner must be the account", async () => {
  const { client } = await startWithBucket();
  await client.getBucketAcl({ Bucket, ExpectedBucketOwner: "123456789012" });
  expect(await refused(client.getBucketAcl({ Bucket, ExpectedBucketOwner: "000000000000" }))).toBe(DENIED);
  expect(await refused(client.getBucketAcl({ Bucket, ExpectedBucketOwner: "0000" }))).toContain(
    "400 InvalidBucketOwnerAWSAccountID",
  );
});
