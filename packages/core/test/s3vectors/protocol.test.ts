import { readFileSync } from "node:fs";
import * as sdk from "@aws-sdk/client-s3vectors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { OPERATIONS } from "../../src/s3vectors/operations/index.js";
import { s3vectorsService } from "../../src/s3vectors/service.js";
import { ServiceError } from "../../src/service/service-error.js";
import { INDEX_ARN, invalid, line, MEDIA, MOVIES, record, refused, SETTINGS, startVectors } from "./setup.js";

const LIMIT = 20 * 1024 * 1024;

test("the compatibility page lists exactly the operations served, which include all of the SDK's", () => {
  const page = readFileSync(
    new URL("../../../../docs/reference/compatibility-vectors.md", import.meta.url),
    "utf8",
  );
  const table = page.split("## Operations")[1].split("\n## ")[0];
  const listed = Array.from(table.matchAll(/^\| `(\w+)` +\|/gm), ([, name]) => name);
  expect(listed.sort()).toEqual([...s3vectorsService.operations()].sort());
  const ofSdk = Object.keys(sdk).flatMap((name) => /^([A-Z]\w+)Command$/.exec(name)?.[1] ?? []);
  expect(ofSdk.length).toBeGreaterThanOrEqual(19);
  expect(listed).toEqual(expect.arrayContaining(ofSdk));
});

test("the errors that can be injected are the SDK's", () => {
  const ofSdk = Object.keys(sdk).filter((name) => /^(?!S3Vectors)\w+Exception$/.test(name));
  expect(Object.keys(s3vectorsService.errors()).sort()).toEqual(ofSdk.sort());
});

test("an error has AWS's headers and body", async () => {
  const { send } = await startVectors();
  const { headers, ...reply } = await send("/GetVectorBucket", { vectorBucketName: "missing" });
  expect(reply.body).toEqual({ message: "The specified vector bucket could not be found" });
  expect(reply).toMatchObject({ status: 404, name: "NotFoundException" });
  expect(headers.get("content-type")).toBe("application/json");
  expect(headers.get("x-amz-request-id")).toMatch(/\w+/);
});

test("a body of exactly 20 MiB passes, and a batch past it stores nothing", async () => {
  const { send, put, stored } = await startVectors(
    {},
    { metadataConfiguration: { nonFilterableMetadataKeys: ["bulk"] } },
  );
  expect((await send("/GetIndex", JSON.stringify(MOVIES).padEnd(LIMIT))).status).toBe(200);
  const metadata = { bulk: "\n".repeat(21_000) };
  expect(await refused(put(...line(500).map(({ key }) => record(key, [1, 0], metadata))))).toMatchObject(
    invalid("Request body exceeds max allowed size", {
      hint: expect.stringMatching(/over the limit of 20 MiB/),
    }),
  );
  expect(await stored()).toEqual([]);
});

test("a body past the limit is refused unread", async () => {
  const body = { length: LIMIT + 1, read: () => Promise.reject(new Error("The body was read.")) };
  await expect(
    s3vectorsService.route({ method: "POST", path: "/PutVectors", body }).prepare(),
  ).rejects.toThrow("exceeds max allowed size");
});

test("what cannot be read is a SerializationException with a hint", async () => {
  const { send, put, query } = await startVectors();
  for (const [call, hint] of [
    [() => put(record("a\ud83d")), /^\/vectors\/0\/key holds half of a surrogate pair/],
    [() => put(record("a", [1, 0], { text: "😀".slice(0, 1) })), /^\/vectors\/0\/metadata\/text holds half/],
    [() => query({ filter: { "\udc00": 1 } }), /^\/filter holds half/],
    [() => put(record("a", Float32Array.of(1, 0))), /Pass Array\.from\(vector\)\.$/],
  ]) {
    expect(await refused(call())).toMatchObject({
      status: 400,
      name: "SerializationException",
      message: "UnknownError",
      hint: expect.stringMatching(hint),
    });
  }
  const deep = `{"filter":${"[".repeat(100_000)}${"]".repeat(100_000)}}`;
  for (const body of ["{", "[]", Buffer.of(0xff), deep, { ...MOVIES, indexName: "x", topK: "1" }]) {
    const reply = await send("/QueryVectors", body);
    expect([reply.status, reply.name, reply.body]).toEqual([400, "SerializationException", {}]);
  }
});

test("__proto__ is an ordinary metadata key", async () => {
  const { send } = await startVectors();
  const metadata = JSON.parse('{"__proto__":"x"}');
  await send("/PutVectors", { ...MOVIES, vectors: [record("has", [1, 0], metadata), record("lacks")] });
  const { body } = await send("/QueryVectors", {
    ...MOVIES,
    topK: 5,
    queryVector: { float32: [1, 0] },
    filter: metadata,
    returnMetadata: true,
  });
  expect(JSON.stringify(body.vectors)).toBe('[{"key":"has","metadata":{"__proto__":"x"}}]');
});

test("an unknown operation is named", async () => {
  const { send } = await startVectors();
  expect(await send("/QueryVector", {})).toMatchObject({
    status: 404,
    hint: expect.stringContaining('Did you mean "QueryVectors"?'),
  });
});

test("any input gets an answer or a refusal with a hint", async () => {
  const { engine } = await startVectors();
  const good = {
    ...MOVIES,
    ...SETTINGS,
    topK: 3,
    queryVector: { float32: [1, 0] },
    vectors: [record("a")],
    keys: ["a"],
    resourceArn: INDEX_ARN,
    tags: {},
    tagKeys: [],
    policy: "{}",
  };
  const members = [
    ...Object.keys(good),
    ..."filter nextToken prefix maxResults segmentCount indexArn indexMode encryptionConfiguration metadataConfiguration".split(
      " ",
    ),
  ];
  const json = fc.jsonValue({ maxDepth: 3 });
  const value = fc.oneof(
    json,
    json.map((data) => [{ key: "k", data }]),
    json.map((metadata) => [record("k", [1, 0], metadata)]),
  );
  await engine.within(engine.scopes.resolve(), (context) => {
    const run = (name, member, given) => {
      const store = context.store.fork();
      try {
        JSON.stringify(
          OPERATIONS.get(name)({ ...context, store, emit() {} }, { ...MEDIA, ...good, [member]: given }),
        );
      } catch (error) {
        if (!(error instanceof ServiceError)) throw error;
        expect(error.status).toBeLessThan(500);
        expect(error.extras.hint).toMatch(/\w/);
      } finally {
        store.release();
      }
    };
    fc.assert(fc.property(fc.constantFrom(...OPERATIONS.keys()), fc.constantFrom(...members), value, run), {
      seed: 3,
      numRuns: 3000,
    });
  });
});
