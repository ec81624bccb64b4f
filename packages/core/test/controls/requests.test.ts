import { expect, test, vi } from "vitest";
import { RequestLog } from "../../src/engine/control/request-log.js";
import { refusal } from "../support/local.js";
import { embed, index, object, query, start } from "./support.js";

test("the log holds what the app sent to all three services, and nothing of the handle's", async () => {
  const { s3, app, vectors, bedrock } = await start();
  s3.bucket("files").write("by-hand.txt", "x");
  await app.putObject({ ...object, Body: "new", ContentType: "text/plain", Metadata: { owner: "fox" } });
  await refusal(vectors.queryVectors({ ...query, filter: { warm: true, dark: false } }));
  await bedrock.invokeModel(embed);

  expect(s3.requests()).toMatchObject([
    {
      service: "s3",
      operation: "PutObject",
      bucket: "files",
      key: "a.txt",
      status: 200,
      time: expect.any(Date),
    },
    {
      operation: "QueryVectors",
      index: "media/colours",
      status: 400,
      error: "ValidationException",
      message: "Invalid filter",
    },
    { service: "bedrock", operation: "InvokeModel", status: 200 },
  ]);
  const [put, search] = s3.requests();
  expect(put.input).toMatchObject({ ContentType: "text/plain", Metadata: { owner: "fox" } });
  expect(put.input).not.toHaveProperty("Body");
  expect(search.input).toMatchObject(query);
  expect(search.hint).toContain('{"$and":[{"warm":true},{"dark":false}]}');
  expect(s3.requests({ bucket: "files", key: /txt$/ })).toEqual([put]);
  expect(() => s3.requests({ operation: "Putobject" })).toThrow(
    'knows no operation "Putobject". Did you mean "PutObject"?',
  );
});

test("no secret is kept", async () => {
  const { s3, app } = await start({ defaults: "legacy" });
  const key = Buffer.alloc(32, "k");
  await app.putObject({ ...object, Body: "x", SSECustomerAlgorithm: "AES256", SSECustomerKey: key });
  await fetch(s3.bucket("files").presign("a.txt"));
  expect(s3.requests()[0].input.SSECustomerKey).toBe("[secret]");
  expect(JSON.stringify(s3.requests())).not.toMatch(
    new RegExp(`${key.toString("base64").slice(0, 12)}|kkkk|[0-9a-f]{64}`),
  );
});

test("a large input keeps its keys but not its floats", async () => {
  const { s3, vectors } = await start();
  s3.createIndex("media/wide", { dimension: 256 });
  const batch = Array.from({ length: 500 }, (_, i) => ({
    key: `v${i}`,
    data: { float32: Array(256).fill(1) },
  }));
  await vectors.putVectors({ ...index, indexName: "wide", vectors: batch });
  const [{ input, inputTrimmed }] = s3.requests({ key: "v499" });
  expect([inputTrimmed, input.vectors[499]]).toEqual([
    true,
    { key: "v499", data: { float32: "[256 numbers]" } },
  ]);
});

test("the log is bounded in entries", () => {
  const log = new RequestLog();
  for (let i = 0; i < 5002; i++)
    log.end(log.begin("s3", { operation: "GetObject", key: String(i) }, 0), { status: 200 });
  expect([log.dropped, log.list().length, log.list()[0].key]).toEqual([2, 5000, "2"]);
});

test("answers have a bound of their own, so they push out no request", () => {
  const log = new RequestLog();
  const response = { status: 200, headers: {}, body: "x".repeat(100_000) };
  for (let i = 0; i < 3000; i++)
    log.end(log.begin("s3", { operation: "ListObjectsV2" }, 0), { status: 200 }, response);
  const answers = log.trace().map(({ answer }) => answer);
  expect([log.dropped, answers.length, answers[0]]).toEqual([0, 3000, undefined]);
  expect(answers.at(-1)).toEqual({ headers: {}, body: "x".repeat(8192), omitted: "rest" });
  expect(JSON.stringify(answers).length).toBeLessThan(4.1 * 2 ** 20);
  expect(Object.keys(log.list()[2999])).toEqual(["service", "operation", "input", "time", "status"]);
});

test.each([
  ["AssumeRole", {}, "<SecretAccessKey>", "secret"],
  [
    "GetObject",
    { "x-amz-server-side-encryption-customer-algorithm": "AES256" },
    Buffer.from("mine"),
    "secret",
  ],
  ["GetObject", {}, Buffer.from([0xff, 0xd8]), "binary"],
])("the body of %s with %j is not kept", (operation, headers, body, omitted) => {
  const log = new RequestLog();
  log.end(log.begin("s3", { operation }, 0), { status: 200 }, { status: 200, headers, body });
  expect(log.trace()[0].answer).toEqual({ headers, omitted });
});

test("the log is bounded in bytes, and says when it has dropped entries", async () => {
  const { s3, vectors } = await start();
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const keys = Array.from({ length: 60 }, (_, i) => String(i).padEnd(1000, "k"));
  for (let i = 0; i < 290; i++) await vectors.getVectors({ ...index, keys });
  const requests = s3.requests();
  expect(requests.dropped).toBeGreaterThan(0);
  expect(requests.length + requests.dropped).toBe(290);
  expect(warn).toHaveBeenCalledWith(
    `[bento] s3.requests() lacks this test's first ${requests.dropped} requests: the log keeps only the latest.`,
  );
  warn.mockRestore();
});

test("changes() names what differs from the baseline", async () => {
  const { s3 } = await start();
  s3.createBucket("more").write("new.txt", "x");
  s3.bucket("files").write("a.txt", "changed");
  s3.bucket("files").write("brief.txt", "x");
  s3.bucket("files").delete("brief.txt");
  s3.index("colours").delete("red");
  expect(s3.changes()).toEqual({
    created: ["more", "more/new.txt"],
    updated: ["files/a.txt"],
    deleted: ["media/colours/red"],
  });
});
