import { GetObjectCommand, S3 } from "@aws-sdk/client-s3";
import { S3Vectors } from "@aws-sdk/client-s3vectors";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import { s3 } from "@bento/vitest";
import { afterEach, describe, expect, test, vi } from "vitest";

const client = new S3({});
const poster = { Bucket: "posters", Key: "alien.png" };
const upload = (more = {}) => client.putObject({ ...poster, Body: "in space", ...more });
const share = () => getSignedUrl(client, new GetObjectCommand(poster), { expiresIn: 3600 });

s3.createBucket("posters");
afterEach(() => vi.useRealTimers());

test("uploads once, as a PNG", async () => {
  await upload({ ContentType: "image/png" });
  expect(s3).toHaveReceived("PutObject", { key: "alien.png", times: 1 });
  expect(s3.requests({ operation: "PutObject" })[0].input).toMatchObject({ ContentType: "image/png" });
});

test("a refusal comes with a hint", async () => {
  s3.createIndex("media/films", { dimension: 2 });
  const query = { vectorBucketName: "media", indexName: "films", topK: 1, queryVector: { float32: [1, 0] } };
  await expect(new S3Vectors({}).queryVectors({ ...query, filter: { a: 1, b: 2 } })).rejects.toThrow(
    "Invalid filter",
  );
  expect(s3.requests()[0].hint).toContain('{"$and":[{"a":1},{"b":2}]}');
});

test("gets through two SlowDowns", async () => {
  s3.fail({ operation: "PutObject", error: "SlowDown", times: 2 });
  await upload();
  expect(s3).toHaveReceived("PutObject", { times: 3 });
});

test("a write whose reply is lost is sent twice", async () => {
  s3.fail({ operation: "PutObject", error: "LostResponse", times: 1 });
  await expect(upload({ IfNoneMatch: "*" })).rejects.toMatchObject({ name: "PreconditionFailed" });
  expect(s3).toHaveObject("posters/alien.png");
});

test("one key of a batch cannot be deleted", async () => {
  s3.fail({ operation: "DeleteObjects", key: "alien.png", error: "AccessDenied" });
  const { Errors } = await client.deleteObjects({
    Bucket: "posters",
    Delete: { Objects: [{ Key: "alien.png" }] },
  });
  expect(Errors).toMatchObject([{ Key: "alien.png", Code: "AccessDenied" }]);
});

test("gives up on a slow read", async () => {
  s3.delay({ operation: "GetObject", ms: "1m" });
  const reading = client.getObject(poster, { abortSignal: AbortSignal.timeout(50) });
  await expect(reading).rejects.toMatchObject({ name: "AbortError" });
});

test("a shared link expires", async () => {
  await upload();
  const link = await share();
  s3.clock.advance("61m");
  expect((await fetch(link)).status).toBe(403);
  expect((await fetch(await share())).status).toBe(200);
});

test("a shared link expires under fake timers too", async () => {
  vi.useFakeTimers({ now: new Date("2020-01-01"), toFake: ["Date"] });
  const frozen = new S3({});
  const presign = () => getSignedUrl(frozen, new GetObjectCommand(poster), { expiresIn: 3600 });
  s3.bucket("posters").write("alien.png", "in space");
  const link = await presign();
  expect((await fetch(link)).status).toBe(200);
  vi.advanceTimersByTime(1000);
  s3.clock.advance("61m", { wait: false });
  expect((await fetch(link)).status).toBe(403);
  expect((await fetch(await presign())).status).toBe(200);
  expect((await frozen.headObject(poster)).ContentLength).toBe(8);
});

test("drafts are cleared after 30 days", async () => {
  const rule = { Status: "Enabled", Filter: { Prefix: "drafts/" }, Expiration: { Days: 30 } } as const;
  await client.putBucketLifecycleConfiguration({
    Bucket: "posters",
    LifecycleConfiguration: { Rules: [rule] },
  });
  await upload({ Key: "drafts/alien.png" });
  s3.clock.advance("31d", { wait: false });
  expect(s3).not.toHaveObject("posters/drafts/alien.png");
});

test("needs no more than it should", async () => {
  await upload({ Key: `uploads/${Date.now()}.png` });
  expect(s3.policy().Statement).toEqual([
    { Effect: "Allow", Action: ["s3:PutObject"], Resource: ["arn:aws:s3:::posters/uploads/*"] },
  ]);
});

describe("in an outage", () => {
  s3.fail({ operation: "PutObject", error: "AccessDenied", times: 1 });
  const heard = vi.fn();
  s3.on("ObjectCreated", heard);

  test.for([1, 2])("test %i starts with the block's fault and handler", async (calls) => {
    await expect(upload()).rejects.toMatchObject({ name: "AccessDenied" });
    await upload();
    await s3.settled();
    expect(heard).toHaveBeenCalledTimes(calls);
  });
});
