import { createHash } from "node:crypto";
import { GetObjectCommand, PutObjectCommand, S3, S3Client } from "@aws-sdk/client-s3";
import { S3Vectors } from "@aws-sdk/client-s3vectors";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzRun } from "../support/fuzz.js";
import { refusal, startLocal } from "../support/local.js";

const object = { Bucket: "files", Key: "a b+c/(é)*~.txt" };

async function start(options) {
  const local = await startLocal(options);
  const s3 = new S3(local.config);
  await local.engine.command("bucket.create", { bucket: "files" });
  await s3.putObject({ ...object, Body: "Hello" });
  return { ...local, s3, client: (overrides) => new S3({ ...local.config, ...overrides }) };
}

const hintOf = (error) => error.$response.headers["x-bento-hint"];

async function outcome(url, init) {
  const response = await fetch(url, init);
  const [, code, message] = /<Code>(.*?)<\/Code><Message>(.*?)<\/Message>/.exec(await response.text()) ?? [];
  return { status: response.status, code, message, hint: response.headers.get("x-bento-hint") };
}

test("the dummy key is verified, and an app's own key is let in", async () => {
  const { client, config } = await start();
  const wrong = await refusal(
    client({ credentials: { ...config.credentials, secretAccessKey: "wrong" } }).getObject(object),
  );
  expect([wrong.name, wrong.$metadata.httpStatusCode]).toEqual(["SignatureDoesNotMatch", 403]);
  expect(hintOf(wrong)).toMatch(/^Either the secret is not that of the key BENTOACCESSKEY, or the path/);
  const own = client({
    credentials: { accessKeyId: "minio", secretAccessKey: "minio123" },
    region: "eu-west-3",
  });
  expect((await own.headObject(object)).ContentLength).toBe(5);
});

test("with credentials set, an unknown key is refused; with auth off, nothing is", async () => {
  const stranger = { credentials: { accessKeyId: "other", secretAccessKey: "secret" } };
  const credentials = [{ accessKeyId: "app", secretAccessKey: "secret" }];
  const error = await refusal((await start({ credentials })).client(stranger).getObject(object));
  expect(error.name).toBe("InvalidAccessKeyId");
  expect(hintOf(error)).toContain("This server does not know the key other.");
  expect(
    (await (await start({ credentials, auth: false })).client(stranger).headObject(object)).ContentLength,
  ).toBe(5);
});

test("with a region set, another is refused", async () => {
  const { client } = await start({ region: "eu-west-1" });
  const error = await refusal(client({ region: "us-east-2" }).getObject(object));
  expect(error.name).toBe("AuthorizationHeaderMalformed");
  expect(error.message).toBe(
    "The authorization header is malformed; the region 'us-east-2' is wrong; expecting 'eu-west-1'",
  );
});

test("a request signed 20 minutes off is refused", async () => {
  const { client } = await start();
  expect((await refusal(client({ systemClockOffset: -1_200_000 }).getObject(object))).name).toBe(
    "RequestTimeTooSkewed",
  );
});

test.each([
  ["the body", (request) => Object.assign(request, { body: "Jello" }), "XAmzContentSHA256Mismatch"],
  ["the path", (request) => Object.assign(request, { path: "/files/other" }), "SignatureDoesNotMatch"],
  [
    "a signed header",
    (request) => Object.assign(request.headers, { "content-type": "text/html" }),
    "SignatureDoesNotMatch",
  ],
  [
    "an added x-amz header",
    (request) => Object.assign(request.headers, { "x-amz-meta-a": "1" }),
    "AccessDenied",
  ],
])("a change after signing is refused, and stores nothing: %s", async (_, change, code) => {
  const { s3, client } = await start();
  const tamperer = client({ requestChecksumCalculation: "WHEN_REQUIRED" });
  const middleware = (next) => (args) => {
    change(args.request);
    return next(args);
  };
  tamperer.middlewareStack.add(middleware, { step: "deserialize" });
  expect((await refusal(tamperer.putObject({ ...object, Body: "Howdy" }))).name).toBe(code);
  expect(await (await s3.getObject(object)).Body.transformToString()).toBe("Hello");
});

test("a presigned URL works for its method, key and time alone", async () => {
  const { s3 } = await start();
  const presign = (options) => getSignedUrl(s3, new GetObjectCommand(object), options);
  const url = await presign();
  expect(await (await fetch(url)).text()).toBe("Hello");
  expect(await outcome(url.replace(".txt", ".png"))).toMatchObject({
    status: 403,
    code: "SignatureDoesNotMatch",
  });
  expect((await outcome(url, { method: "DELETE" })).hint).toBe(
    "The request was signed for GET but sent as DELETE. Sign it for the method that you send.",
  );
  expect(
    await outcome(await presign({ signingDate: new Date(Date.now() - 61_000), expiresIn: 60 })),
  ).toMatchObject({
    status: 403,
    code: "AccessDenied",
    message: "Request has expired",
  });
  for (const broken of [url.replace("Expires=900", "Expires=604801"), url.replace(/X-Amz-Date=\w+&/, "")]) {
    expect(await outcome(broken)).toMatchObject({ status: 400, code: "AuthorizationQueryParametersError" });
  }
});

test("a header that was signed but not sent is named", async () => {
  const { s3 } = await start();
  const command = new PutObjectCommand({ ...object, ContentLanguage: "fr" });
  expect((await outcome(await getSignedUrl(s3, command), { method: "PUT", body: "x" })).hint).toBe(
    "The signature covers headers that were not sent: content-language. Send them as signed.",
  );
});

test("a client that sends no payload hash, as boto3 does to S3 Vectors, is verified against its body", async () => {
  const { config, endpoint, vectors } = await start();
  const signer = await vectors.config.signer();
  signer.applyChecksum = false;
  const send = async (signedName, sentName) => {
    const body = (vectorBucketName) => JSON.stringify({ vectorBucketName });
    const request = {
      method: "POST",
      path: "/CreateVectorBucket",
      headers: { host: new URL(endpoint).host },
    };
    const { headers } = await signer.sign({ ...request, body: body(signedName) });
    expect(headers).not.toHaveProperty("x-amz-content-sha256");
    return (await fetch(endpoint + request.path, { method: "POST", headers, body: body(sentName) })).status;
  };
  expect([await send("good", "good"), await send("good", "forged")]).toEqual([200, 403]);
  expect((await new S3Vectors(config).listVectorBuckets({})).vectorBuckets).toMatchObject([
    { vectorBucketName: "good" },
  ]);
});

test("other services are refused by name", async () => {
  const { endpoint, config } = await start();
  const signer = await new S3Client(config).config.signer();
  const { headers } = await signer.sign(
    { method: "POST", path: "/", headers: {} },
    { signingService: "sqs" },
  );
  const { status, message } = await outcome(endpoint, { method: "POST", headers });
  expect(status).toBe(501);
  expect(message).toMatch(/this request is signed for .*sqs/);
});

test("no damage to a signature gives a 500 or lets the request in", async () => {
  const { s3, endpoint } = await start({ credentials: [{ accessKeyId: "app", secretAccessKey: "secret" }] });
  const url = new URL(await getSignedUrl(s3, new GetObjectCommand(object)));
  const unsigned = { host: url.host, "x-amz-content-sha256": createHash("sha256").digest("hex") };
  const { headers } = await (await s3.config.signer()).sign({
    method: "GET",
    path: url.pathname,
    headers: unsigned,
  });
  expect((await fetch(endpoint + url.pathname, { headers })).status).toBe(200);

  const junk = fc.string({ unit: fc.constantFrom(..."/=;%&-0Zz:é") });
  const property = fc.asyncProperty(
    fc.constantFrom("query", ...Object.keys(headers).slice(1)),
    fc.nat(),
    junk,
    async (part, at, text) => {
      const damage = (value) =>
        `${value.slice(0, at % value.length)}!${text}${value.slice((at % value.length) + 1)}`;
      const { status } =
        part === "query"
          ? await outcome(`${endpoint}${url.pathname}?${damage(url.search.slice(1))}`)
          : await outcome(endpoint + url.pathname, {
              headers: { ...headers, [part]: damage(headers[part]) },
            });
      // A damaged service name reads as a service that Bento does not have.
      expect([400, 403, 501]).toContain(status);
    },
  );
  await fc.assert(property, fuzzRun(1, 400));
});
