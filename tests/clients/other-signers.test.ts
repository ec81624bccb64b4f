import { createHmac } from "node:crypto";
import { S3 } from "@aws-sdk/client-s3";
import S3v2 from "aws-sdk/clients/s3.js";
import { AwsClient } from "aws4fetch";
import { describe, expect, test } from "vitest";
import { startLocal } from "../../packages/core/test/support/local.js";

const Bucket = "files";
const Key = "a b+c/é.txt";

async function start(bucket = {}) {
  const local = await startLocal();
  await local.engine.command("bucket.create", { bucket: Bucket, options: bucket });
  const { endpoint, credentials } = local.config;
  const old = (options = {}) =>
    new S3v2({
      endpoint,
      credentials,
      region: "us-east-1",
      s3ForcePathStyle: true,
      maxRetries: 0,
      ...options,
    });
  return { ...local, app: new S3(local.config), old };
}

async function send(url, init) {
  const response = await fetch(url, init);
  const text = await response.text();
  const [, code = "", message] = /<Code>(.*?)<\/Code><Message>(.*?)<\/Message>/.exec(text) ?? [];
  const hint = response.headers.get("x-bento-hint");
  return { outcome: `${response.status} ${code}`.trim(), message, hint, text };
}

function post({ url, fields }, changes = {}) {
  const body = new FormData();
  for (const [name, value] of Object.entries({ ...fields, ...changes })) if (value) body.append(name, value);
  body.append("file", new Blob(["posted"]));
  return send(url, { method: "POST", body });
}

const put = (url, headers = {}) => send(url, { method: "PUT", body: Buffer.from("sent"), headers });

describe("Signature Version 2", () => {
  test("is verified in headers", async () => {
    const { old, config } = await start();
    const client = old({ signatureVersion: "s3" });
    await client.putObject({ Bucket, Key, Body: "one", Metadata: { a: "1" } }).promise();
    const got = await client.getObject({ Bucket, Key, ResponseContentType: "text/x; a=b" }).promise();
    expect([String(got.Body), got.Metadata, got.ContentType]).toEqual(["one", { a: "1" }, "text/x; a=b"]);
    expect((await client.getBucketAcl({ Bucket }).promise()).Grants).toHaveLength(1);
    const codeOf = (options) =>
      old({ signatureVersion: "s3", ...options })
        .listObjects({ Bucket })
        .promise()
        .catch((error) => error.code);
    expect(await codeOf({ credentials: { ...config.credentials, secretAccessKey: "wrong" } })).toBe(
      "SignatureDoesNotMatch",
    );
    const headers = { authorization: "AWS key:signature", date: new Date(0).toUTCString() };
    expect((await send(`${config.endpoint}/files`, { headers })).outcome).toBe("403 RequestTimeTooSkewed");
  });

  test("is verified in the URLs that aws-sdk 2 presigns by default", async () => {
    const { old, app } = await start();
    const url = old().getSignedUrl("putObject", { Bucket, Key, ContentType: "a/b", Metadata: { by: "me" } });
    expect(url).toContain("AWSAccessKeyId=");
    const type = { "content-type": "a/b" };
    expect(await put(url)).toMatchObject({
      outcome: "403 SignatureDoesNotMatch",
      hint: expect.stringContaining("Content-Type, which arrived empty"),
    });
    for (const forged of [
      url.replace("by=me", "by=you"),
      url.replace(".txt", ".exe"),
      url.replace("Expires=", "Expires=1"),
    ])
      expect((await put(forged, type)).outcome).toBe("403 SignatureDoesNotMatch");
    expect((await put(url, { ...type, "x-amz-meta-more": "1" })).outcome).toBe("403 SignatureDoesNotMatch");
    expect((await put(url.replace(/&Signature=[^&]+/, ""), type)).message).toMatch(/requires the Signature/);
    expect((await put(url, type)).outcome).toBe("200");
    expect(await app.headObject({ Bucket, Key })).toMatchObject({
      ContentType: "a/b",
      Metadata: { by: "me" },
    });
  });

  test("is verified in a form", async () => {
    const { endpoint, config, app } = await start();
    const expiration = new Date(Date.now() + 3_600_000).toISOString();
    const policy = btoa(JSON.stringify({ expiration, conditions: [{ bucket: Bucket }, { key: "form" }] }));
    const { accessKeyId, secretAccessKey } = config.credentials;
    const signature = createHmac("sha1", secretAccessKey).update(policy).digest("base64");
    const form = {
      url: `${endpoint}/files`,
      fields: { key: "form", AWSAccessKeyId: accessKeyId, policy, signature },
    };
    expect((await post(form, { signature: btoa("forged") })).outcome).toBe("403 SignatureDoesNotMatch");
    expect((await post(form, { signature: "" })).message).toContain("a field named &apos;Signature&apos;");
    expect((await post(form, { signature: "", AWSAccessKeyId: "" })).outcome).toBe("403 AccessDenied");
    expect((await post(form)).outcome).toBe("204");
    expect((await app.headObject({ Bucket, Key: "form" })).ContentLength).toBe(6);
  });

  test("expires by the server's clock", async () => {
    const { old, engine } = await start();
    const url = old().getSignedUrl("putObject", { Bucket, Key, Expires: 3600 });
    expect((await put(url)).outcome).toBe("200");
    await engine.command("clock.advance", { duration: "61m", wait: false });
    expect(await put(url)).toMatchObject({ outcome: "403 AccessDenied", message: "Request has expired" });
  });

  test("is not accepted in a region that opened since 2014", async () => {
    const { old } = await start({ region: "eu-central-1" });
    expect(await put(old().getSignedUrl("putObject", { Bucket, Key }))).toMatchObject({
      outcome: "400 InvalidRequest",
      hint: expect.stringMatching(
        /^This is Signature Version 2, which eu-central-1 does not accept\. Switch/,
      ),
    });
  });

  test("cannot use KMS, and a policy can deny it", async () => {
    const { old, app } = await start();
    const kms = old().getSignedUrl("putObject", { Bucket, Key, ServerSideEncryption: "aws:kms" });
    expect((await put(kms)).message).toMatch(/require AWS Signature Version 4/);
    const Condition = { StringEquals: { "s3:signatureversion": "AWS", "s3:authType": "REST-QUERY-STRING" } };
    const Statement = {
      Effect: "Deny",
      Principal: "*",
      Action: "s3:PutObject",
      Resource: "arn:aws:s3:::files/*",
      Condition,
    };
    await app.putBucketPolicy({ Bucket, Policy: JSON.stringify({ Statement }) });
    const signed = (signatureVersion) => old({ signatureVersion }).getSignedUrl("putObject", { Bucket, Key });
    expect([(await put(signed("s3"))).outcome, (await put(signed("v4"))).outcome]).toEqual([
      "403 AccessDenied",
      "200",
    ]);
  });
});

test("a signed x-amz-* header that is absent is taken from the query", async () => {
  const { old, app } = await start();
  const url = old({ signatureVersion: "v4" }).getSignedUrl("putObject", {
    Bucket,
    Key,
    Metadata: { by: "me" },
  });
  expect(url).toContain("SignedHeaders=host%3Bx-amz-meta-by");
  expect((await put(url, { "x-amz-meta-by": "you" })).outcome).toBe("403 SignatureDoesNotMatch");
  expect((await put(url)).outcome).toBe("200");
  expect((await app.headObject({ Bucket, Key })).Metadata).toEqual({ by: "me" });
});

describe("aws4fetch", () => {
  async function startFetch(options = { service: "s3" }) {
    const local = await start();
    const client = new AwsClient({ ...local.config.credentials, ...options });
    const presign = async (path, method) =>
      (await client.sign(`${local.endpoint}/files/${path}`, { method, aws: { signQuery: true } })).url;
    return { ...local, presign };
  }

  test("a bare plus in a path is a space", async () => {
    const { app, presign } = await startFetch();
    for (const key of ["a b", "a+b", "c+d"]) await app.putObject({ Bucket, Key: key, Body: key });
    expect((await send(await presign("a+b", "GET"))).text).toBe("a b");
    expect((await send(await presign("a%2Bb", "GET"))).text).toBe("a+b");
    expect((await send(await presign("c+d", "GET"))).hint).toBe(
      'The bucket "files" has no "c d". Did you mean "c+d"?',
    );
  });

  test("conditions in a presigned query hold", async () => {
    const { presign } = await startFetch();
    const once = await presign("a?If-None-Match=*", "PUT");
    expect([(await put(once)).outcome, (await put(once)).outcome]).toEqual(["200", "412 PreconditionFailed"]);
    expect((await put(await presign("a?If-Match=stale", "PUT"))).outcome).toBe("412 PreconditionFailed");
  });

  test("with no service, the hint names the option", async () => {
    const { presign } = await startFetch({});
    expect((await send(await presign("a", "GET"))).hint).toContain('give it service: "s3"');
  });

  test("a signature for aws-global is an error", async () => {
    const { presign, config } = await startFetch({ service: "s3", region: "aws-global" });
    expect((await send(await presign("a", "GET"))).hint).toBe("Set the client's region to us-east-1.");
    // The SDK signs for us-east-1 there.
    await new S3({ ...config, region: "aws-global" }).headBucket({ Bucket });
  });
});
