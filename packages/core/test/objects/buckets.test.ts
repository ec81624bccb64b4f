import { paginateListBuckets, S3 } from "@aws-sdk/client-s3";
import { expect, onTestFinished, test } from "vitest";
import { at, Bucket, hint, outcome, start } from "./support.js";

test("a bucket's name follows AWS's rules", async () => {
  const { app } = await start();
  const bad = [
    "ab",
    "a".repeat(64),
    "Upper",
    "under_score",
    "-lead",
    "trail.",
    "a..b",
    "a.-b",
    "192.168.5.4",
    "xn--abc",
    "a-s3alias",
    "a.mrap",
  ];
  for (const name of bad)
    expect([name, await outcome(app.createBucket({ Bucket: name }))]).toEqual([
      name,
      "400 InvalidBucketName",
    ]);
  for (const name of ["abc", "a".repeat(63), "1.2.3", "my.site-1"]) await app.createBucket({ Bucket: name });
  expect(await hint(app.createBucket({ Bucket: "my_files" }))).toBe(
    '"my_files" cannot name a bucket: use only lower-case letters, digits, dots and hyphens.',
  );
});

test("only an empty bucket can be deleted, and its uploads go with it", async () => {
  const { app, put } = await start();
  await put("a");
  await app.createMultipartUpload(at("big"));
  expect(await outcome(app.deleteBucket({ Bucket }))).toBe("409 BucketNotEmpty");
  await app.deleteObject(at("a"));
  expect(await outcome(app.deleteBucket({ Bucket }))).toBe("204");
  expect(await outcome(app.headBucket({ Bucket }))).toBe("404 NotFound");
  await app.createBucket({ Bucket });
  expect((await app.listMultipartUploads({ Bucket })).Uploads).toBeUndefined();
});

test("a missing bucket or key suggests what was meant", async () => {
  const { app, put } = await start();
  await put("my photo.png");
  expect(await hint(app.listObjectsV2({ Bucket: "file" }))).toBe(
    'There is no bucket "file". Did you mean "files"?',
  );
  for (const slip of ["my+photo.png", "/my photo.png"]) {
    expect(await hint(app.getObject(at(slip)))).toBe(
      `The bucket "files" has no "${slip}". Did you mean "my photo.png"?`,
    );
  }
});

test("us-east-1 has its own rules for creating a bucket", async () => {
  const { app, config, put, keys } = await start();
  const europe = new S3({ ...config, region: "eu-west-1" });
  onTestFinished(() => europe.destroy());
  const placed = (name, LocationConstraint) => ({
    Bucket: name,
    CreateBucketConfiguration: { LocationConstraint },
  });
  await put("kept");
  expect(await outcome(app.createBucket({ Bucket }))).toBe("200");
  expect(await keys()).toEqual(["kept"]);
  expect(await outcome(app.createBucket(placed("east", "us-east-1")))).toBe("400 InvalidLocationConstraint");
  expect(await outcome(app.createBucket(placed("east", "the moon")))).toBe("400 InvalidLocationConstraint");
  await europe.createBucket({ Bucket: "dublin" });
  expect((await europe.headBucket({ Bucket: "dublin" })).BucketRegion).toBe("eu-west-1");
  expect(await outcome(europe.createBucket({ Bucket: "dublin" }))).toBe("409 BucketAlreadyOwnedByYou");
  expect(await outcome(europe.createBucket(placed("paris", "eu-west-3")))).toBe(
    "400 IllegalLocationConstraintException",
  );
});

test("outside us-east-1, a bucket needs a location constraint", async () => {
  const { raw } = await start({ auth: false, region: "eu-west-1" });
  expect((await raw("PUT", "/dublin")).outcome).toBe("400 IllegalLocationConstraintException");
});

test("with a fixed region, a bucket elsewhere redirects", async () => {
  const { app } = await start({ region: "us-east-1" });
  await app.createBucket({
    Bucket: "dublin",
    CreateBucketConfiguration: { LocationConstraint: "eu-west-1" },
  });
  expect(await outcome(app.listObjectsV2({ Bucket: "dublin" }))).toBe("301 PermanentRedirect");
});

test("ListBuckets pages, and filters by prefix and region", async () => {
  const { app } = await start();
  for (const name of ["logs-a", "logs-b", "logs-c"]) await app.createBucket({ Bucket: name });
  await app.createBucket({ Bucket: "dublin", CreateBucketConfiguration: { LocationConstraint: "EU" } });
  const pages = [];
  for await (const page of paginateListBuckets({ client: app, pageSize: 2 }, { Prefix: "logs" }))
    pages.push(page.Buckets.map(({ Name }) => Name));
  expect(pages).toEqual([["logs-a", "logs-b"], ["logs-c"]]);
  expect((await app.listBuckets({ BucketRegion: "eu-west-1" })).Buckets).toMatchObject([
    { Name: "dublin", BucketRegion: "eu-west-1" },
  ]);
  expect(await outcome(app.listBuckets({ MaxBuckets: 0 }))).toBe("400 InvalidArgument");
});

test("the expected owner is checked, and only legacy owners have a display name", async () => {
  const { app } = await start();
  expect(await outcome(app.listObjectsV2({ Bucket, ExpectedBucketOwner: "123456789012" }))).toBe("200");
  expect(await outcome(app.listObjectsV2({ Bucket, ExpectedBucketOwner: "999999999999" }))).toBe(
    "403 AccessDenied",
  );
  expect((await app.listBuckets()).Owner.DisplayName).toBeUndefined();
  expect((await (await start({ defaults: "legacy" })).app.listBuckets()).Owner.DisplayName).toBe("bento");
});
