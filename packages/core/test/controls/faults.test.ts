import { S3 } from "@aws-sdk/client-s3";
import { expect, test, vi } from "vitest";
import { refusal } from "../support/local.js";
import { embed, index, object, query, start } from "./support.js";

const once = { maxAttempts: 1 };
const outcomes = (s3) => s3.requests().map(({ status, error }) => error ?? status);

test("the SDK retries a SlowDown, and gives up after three attempts", async () => {
  const { s3, app } = await start();
  s3.fail({ operation: "PutObject", error: "SlowDown", times: 2 });
  expect((await app.putObject({ ...object, Body: "new" })).$metadata.attempts).toBe(3);
  expect(outcomes(s3)).toEqual(["SlowDown", "SlowDown", 200]);

  s3.fail({ operation: "PutObject", error: "SlowDown" });
  const error = await refusal(app.putObject({ ...object, Body: "newer" }));
  expect(error).toMatchObject({ name: "SlowDown", $metadata: { httpStatusCode: 503, attempts: 3 } });
  expect(s3.bucket("files").text("a.txt")).toBe("new");
});

test("an error that AWS would not have retried is not, and each service has its own shape", async () => {
  const { s3, app, vectors, bedrock } = await start();
  s3.fail({ operation: "GetObject", error: "AccessDenied" });
  s3.fail({ operation: "QueryVectors", index: "colours", error: "TooManyRequestsException", times: 1 });
  s3.fail({ operation: "InvokeModel", error: "ModelErrorException" });
  expect(await refusal(app.getObject(object))).toMatchObject({
    name: "AccessDenied",
    $metadata: { httpStatusCode: 403, attempts: 1 },
  });
  expect((await vectors.queryVectors(query)).$metadata.attempts).toBe(2);
  expect(await refusal(bedrock.invokeModel(embed))).toMatchObject({
    name: "ModelErrorException",
    $metadata: { httpStatusCode: 424 },
  });
  expect(s3.requests({ operation: "QueryVectors" })[0]).toMatchObject({ status: 429, fault: true });
});

test("a rule matches by bucket, key and count, and can be removed or reset", async () => {
  const { s3, app, vectors } = await start({}, once);
  const rule = s3.fail({ bucket: "files", key: /\.png$/g, error: "InternalError", after: 1, times: 2 });
  for (const Key of ["1.png", "2.txt", "3.png", "4.png", "5.png"])
    await app.putObject({ ...object, Key, Body: "" }).catch(() => {});
  expect(outcomes(s3)).toEqual([200, 200, "InternalError", "InternalError", 200]);
  rule.remove();

  const byVectorKey = s3.fail({ key: "red", error: "ServiceUnavailableException" });
  expect((await refusal(vectors.getVectors({ ...index, keys: ["blue", "red"] }))).name).toBe(
    "ServiceUnavailableException",
  );
  byVectorKey.remove();
  expect((await vectors.getVectors({ ...index, keys: ["red"] })).vectors).toHaveLength(1);

  s3.fail({ error: "ConnectionReset" });
  expect(s3.bucket("files").text("a.txt")).toBe("Hello, world");
  s3.reset();
  expect((await app.headObject(object)).ContentLength).toBe(12);
});

test("DeleteObjects fails for single keys", async () => {
  const { s3, app } = await start();
  s3.bucket("files").write("b.txt", "");
  s3.fail({ operation: "DeleteObjects", key: "a.txt", error: "AccessDenied" });
  const reply = await app.deleteObjects({
    Bucket: "files",
    Delete: { Objects: [{ Key: "a.txt" }, { Key: "b.txt" }] },
  });
  expect(reply).toMatchObject({
    Deleted: [{ Key: "b.txt" }],
    Errors: [{ Key: "a.txt", Code: "AccessDenied" }],
  });
  expect(s3.bucket("files").list()).toEqual(["a.txt"]);
});

test("a reset connection stores nothing, and the SDK retries it", async () => {
  const { s3, app, config, bedrock } = await start();
  s3.fail({ error: "ConnectionReset", times: 2 });
  expect((await refusal(new S3({ ...config, ...once }).putObject({ ...object, Body: "new" }))).code).toBe(
    "ECONNRESET",
  );
  expect(s3.bucket("files").text("a.txt")).toBe("Hello, world");
  expect((await app.putObject({ ...object, Body: "new" })).$metadata.attempts).toBe(2);

  s3.fail({ operation: "InvokeModel", error: "ConnectionReset" });
  await refusal(bedrock.invokeModel(embed));
  expect(s3.requests({ operation: "InvokeModel" })[0]).toMatchObject({
    error: "ConnectionReset",
    fault: true,
  });
});

test("a lost response leaves the write applied, so the retry of a conditional put fails", async () => {
  const { s3, app } = await start();
  s3.fail({ operation: "PutObject", error: "LostResponse", times: 1 });
  const error = await refusal(
    app.putObject({ Bucket: "files", Key: "lock", Body: "mine", IfNoneMatch: "*" }),
  );
  expect(error.name).toBe("PreconditionFailed");
  expect(s3.bucket("files").text("lock")).toBe("mine");
  expect(outcomes(s3)).toEqual(["LostResponse", "PreconditionFailed"]);
});

test.each([12, 3_000_000])(
  "a body of %i bytes that is cut short fails while it is read, with no retry",
  async (size) => {
    const { s3, app } = await start();
    s3.bucket("files").write("a.txt", Buffer.alloc(size));
    s3.fail({ operation: "GetObject", error: "TruncatedBody" });
    const { Body, ContentLength } = await app.getObject(object);
    expect(ContentLength).toBe(size);
    expect((await refusal(Body.transformToByteArray())).code).toBe("ECONNRESET");
    expect(s3.requests()).toHaveLength(1);
  },
);

test("a reply with no body to cut short is lost whole, and the next request is spared", async () => {
  const { s3, app } = await start({}, once);
  s3.bucket("files").write("empty", "");
  for (const send of [
    () => app.putObject({ ...object, Body: "new" }),
    () => app.getObject({ ...object, Key: "empty" }),
    () => app.headObject(object),
    () => app.deleteObject({ ...object, Key: "empty" }),
  ]) {
    s3.fail({ error: "TruncatedBody", times: 1 });
    expect((await refusal(send())).code).toBe("ECONNRESET");
    expect((await app.headObject(object)).ContentLength).toBe(3);
  }
});

test.each([
  ["TruncatedBody", "ERR_HTTP2_STREAM_ERROR"],
  ["ConnectionReset", "ECONNRESET"],
  ["LostResponse", "ECONNRESET"],
])("%s on Bedrock is %s every time", async (error, code) => {
  const { s3, bedrock } = await start({}, once);
  s3.fail({ operation: "InvokeModel", error });
  for (let call = 0; call < 50; call++) expect((await refusal(bedrock.invokeModel(embed))).code).toBe(code);
});

test("with no response, the client's timeout or abort ends the call", async () => {
  const { s3, app, config } = await start();
  s3.fail({ operation: "PutObject", error: "NoResponse" });
  const impatient = new S3({
    ...config,
    requestHandler: { requestTimeout: 50, throwOnRequestTimeout: true },
  });
  expect(await refusal(impatient.putObject({ ...object, Body: "x" }))).toMatchObject({
    name: "TimeoutError",
    $metadata: { attempts: 3 },
  });

  const abort = new AbortController();
  const aborted = refusal(app.putObject({ ...object, Key: "b", Body: "x" }, { abortSignal: abort.signal }));
  await vi.waitFor(() => expect(s3.requests({ key: "b" })).toHaveLength(1), 60_000);
  abort.abort();
  expect((await aborted).name).toBe("AbortError");
  expect(s3.changes()).toEqual({ created: [], updated: [], deleted: [] });
});

test("a delay holds a request before it takes effect, while others pass", async () => {
  const { s3, app } = await start();
  s3.delay({ operation: "DeleteObject", ms: "1h" });
  const abort = new AbortController();
  const held = refusal(app.deleteObject(object, { abortSignal: abort.signal }));
  await vi.waitFor(() => expect(s3.requests()).toHaveLength(1), 60_000);
  expect((await app.headObject(object)).ContentLength).toBe(12);
  expect(outcomes(s3)).toEqual([undefined, 200]);
  abort.abort();
  await held;

  s3.delay({ operation: "HeadObject", ms: 1 });
  expect((await app.headObject(object)).ContentLength).toBe(12);
});

test("a rule that could never apply is refused with a suggestion", async () => {
  const { s3 } = await start();
  expect(() => s3.fail({ operation: "PutObjectCommand", error: "SlowDown" })).toThrow(
    '[bento] s3.fail() knows no operation "PutObjectCommand". Did you mean "PutObject"?\n' +
      'Operations have the SDK\'s names without "Command", such as PutObject or QueryVectors.',
  );
  expect(() => s3.fail({ error: "Slowdown" })).toThrow(
    's3.fail() knows no error "Slowdown". Did you mean "SlowDown"?',
  );
  expect(() => s3.fail({ operation: "PutVectors", error: "SlowDown" })).toThrow(
    /knows no error "SlowDown" of s3vectors\.\nIt takes: .*TooManyRequestsException/,
  );
  expect(() => s3.fail({ operation: "PutObject" })).toThrow('s3.fail() needs "error"');
  expect(() => s3.fail({ error: "SlowDown", time: 1 })).toThrow(
    'has no option "time". Did you mean "times"?',
  );
  expect(() => s3.fail({ error: "SlowDown", times: 0 })).toThrow(
    'takes a whole number from 1 as "times", not 0.',
  );
  expect(() => s3.delay({ ms: "soon" })).toThrow('"soon" is not a duration.');
});

test.each(["ConnectionReset", "LostResponse"])(
  "the SDK retries %s over Bedrock's HTTP/2 too",
  async (error) => {
    const { s3, bedrock } = await start();
    s3.fail({ operation: "InvokeModel", error, times: 1 });
    expect((await bedrock.invokeModel(embed)).$metadata.attempts).toBe(2);
  },
);

test("a rule takes bucket/key, an index's ARN, and the SDK's name for a failed HEAD", async () => {
  const { s3, app, vectors } = await start();
  s3.fail({ operation: "GetObject", key: "files/a.txt", error: "AccessDenied" });
  s3.fail({ index: s3.index("colours").arn, error: "AccessDeniedException" });
  s3.fail({ operation: "HeadObject", error: "NotFound" });
  expect((await refusal(app.getObject(object))).name).toBe("AccessDenied");
  expect((await refusal(vectors.queryVectors(query))).name).toBe("AccessDeniedException");
  expect((await refusal(app.headObject(object))).name).toBe("NotFound");
});

test("a rule that no request could meet is refused", async () => {
  const { s3 } = await start();
  expect(() => s3.fail({ operation: "QueryVectors", key: "red", error: "ConnectionReset" })).toThrow(
    's3.fail() could never match, since QueryVectors names no key. Leave "key" out.',
  );
  expect(() => s3.delay({ operation: "InvokeModel", bucket: "files", ms: 1 })).toThrow("names no bucket");
  expect(() => s3.fail({ index: "colours", error: "AccessDenied" })).toThrow(
    'knows no error "AccessDenied" of s3vectors. Did you mean "AccessDeniedException"?',
  );
});
