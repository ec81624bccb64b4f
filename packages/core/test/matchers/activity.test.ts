import { DeleteObjectsCommand, GetObjectCommand, PutObjectCommand } from "@aws-sdk/client-s3";
import { PutVectorsCommand } from "@aws-sdk/client-s3vectors";
import { describe, expect, test } from "vitest";
import { startServer } from "../../dist/index.mjs";
import { markSubject } from "../../src/testing/handle/link.js";
import { refusal } from "../support/local.js";
import { failure, misuse } from "./setup.js";

const seed = { buckets: { posters: { objects: { "old.png": "old", "jaws.png": "jaws" } } } };

async function start({ onTestFinished }) {
  const { s3, stop } = await startServer({ config: false, seed });
  onTestFinished(stop);
  const put = (Key) =>
    s3.client.send(new PutObjectCommand({ Bucket: "posters", Key, Body: "x", ContentType: "image/png" }));
  return { s3, put };
}

describe("toHaveReceived", () => {
  test("matches by target, input, outcome and count", async (context) => {
    const { s3, put } = await start(context);
    await put("alien.png");
    await put("up.png");
    await refusal(s3.client.send(new GetObjectCommand({ Bucket: "posters", Key: "gone.png" })));
    expect(s3).toHaveReceived("PutObject", { times: 2, bucket: "posters", error: undefined });
    expect(s3).toHaveReceived("PutObject", { key: expect.stringContaining("up"), times: 1 });
    expect(s3).toHaveReceived("PutObject", { input: { ContentType: /png/ } });
    expect(s3).toHaveReceived("PutObject", { input: expect.objectContaining({ Key: "up.png" }) });
    expect(s3).toHaveReceived(/^Get/, { status: 404, error: "NoSuchKey" });
    expect(s3).toHaveReceived("DeleteObject", { times: 0 });
    expect(s3).not.toHaveReceived("GetObject", { error: undefined });
    expect(failure(() => expect(s3).toHaveReceived("DeleteObject"))).toMatchInlineSnapshot(`
      "Expected s3 to have received DeleteObject, but it got none. The app sent:
        PutObject posters/alien.png -> 200
        PutObject posters/up.png -> 200
        GetObject posters/gone.png -> 404 NoSuchKey"
    `);
    expect(
      failure(() =>
        expect(s3).toHaveReceived("PutObject", { key: "alien.png", input: { ContentType: "image/jpeg" } }),
      ),
    ).toMatchInlineSnapshot(`
      "Expected s3 to have received PutObject with { key: "alien.png", input: { ContentType: "image/jpeg" } }, but these differ:
        PutObject posters/alien.png -> 200
          input.ContentType: expected "image/jpeg", found "image/png"
        PutObject posters/up.png -> 200
          key: expected "alien.png", found "up.png"
          input.ContentType: expected "image/jpeg", found "image/png""
    `);
    expect(failure(() => expect(s3).toHaveReceived("PutObject", { times: 1 }))).toMatchInlineSnapshot(`
      "Expected s3 to have received PutObject 1 time, but it got 2:
        PutObject posters/alien.png -> 200
        PutObject posters/up.png -> 200"
    `);
    expect(failure(() => expect(s3).not.toHaveReceived("GetObject"))).toMatchInlineSnapshot(`
      "Expected s3 not to have received GetObject, but it got 1:
        GetObject posters/gone.png -> 404 NoSuchKey"
    `);
  });

  test("finds a key in a batch, and an index by either name", async (context) => {
    const { s3 } = await start(context);
    const indexArn = s3.createIndex("media/colours", { dimension: 1 }).arn;
    await s3.vectorsClient.send(
      new PutVectorsCommand({ indexArn, vectors: [{ key: "red", data: { float32: [1] } }] }),
    );
    await s3.client.send(
      new DeleteObjectsCommand({ Bucket: "posters", Delete: { Objects: [{ Key: "a" }, { Key: "b" }] } }),
    );
    expect(s3).toHaveReceived("PutVectors", { index: "colours", key: "red" });
    expect(s3).toHaveReceived("PutVectors", { index: "media/colours" });
    expect(s3).toHaveReceived("DeleteObjects", { key: expect.stringMatching(/b/) });
    expect(failure(() => expect(s3).toHaveReceived("DeleteObjects", { key: "c" }))).toMatchInlineSnapshot(`
      "Expected s3 to have received DeleteObjects with { key: "c" }, but these differ:
        DeleteObjects posters -> 200
          key: expected "c", found "a", "b""
    `);
  });

  test("lists only the latest of many requests", async (context) => {
    const { s3, put } = await start(context);
    expect(failure(() => expect(s3).toHaveReceived("PutObject"))).toMatchInlineSnapshot(
      `"Expected s3 to have received PutObject, but the app sent no requests in this test."`,
    );
    for (let i = 0; i < 12; i++) await put(`${i}.png`);
    const lines = failure(() => expect(s3).toHaveReceived("GetObject")).split("\n");
    expect(lines.slice(1, 3)).toEqual(["  ... 2 earlier requests", "  PutObject posters/2.png -> 200"]);
    expect(lines).toHaveLength(12);
  });

  test("throws on misuse, negated or not", async (context) => {
    const { s3 } = await start(context);
    expect(misuse(s3, (it) => it.toHaveReceived("PutObjectCommand"))).toMatchInlineSnapshot(`
      "[bento] The request log knows no operation "PutObjectCommand". Did you mean "PutObject"?
      Operations have the SDK's names without "Command", such as PutObject or QueryVectors."
    `);
    expect(misuse(s3, (it) => it.toHaveReceived(PutObjectCommand))).toMatchInlineSnapshot(
      `"[bento] toHaveReceived() takes a string or a RegExp as the operation, but was given a function."`,
    );
    expect(misuse(s3, (it) => it.toHaveReceived("PutObject", { Key: "alien.png" }))).toMatchInlineSnapshot(`
      "[bento] toHaveReceived() has no option "Key". Did you mean "key"?
      Its options are: bucket, key, index, input, prompt, status, error, times."
    `);
    expect(misuse(s3.bucket("posters"), (it) => it.toHaveReceived("PutObject"))).toMatchInlineSnapshot(
      `"[bento] toHaveReceived() works on s3, but expect() was given bucket "posters"."`,
    );
  });

  test("throws when the answer may lie in requests that the log has dropped", () => {
    const log = Object.assign([{ operation: "PutObject", input: {} }], { dropped: 5 });
    const s3 = markSubject({ requests: () => log }, { kind: "s3" });
    expect(s3).toHaveReceived("PutObject");
    expect(misuse(s3, (it) => it.toHaveReceived("PutObject", { times: 1 }))).toMatchInlineSnapshot(
      `"[bento] toHaveReceived() cannot tell, since the log has dropped this test's first 5 requests. Assert on the state instead, or send fewer."`,
    );
  });
});

test("toHaveChanged", async (context) => {
  const { s3, put } = await start(context);
  expect(s3).not.toHaveChanged();
  expect(s3).toHaveChanged({});
  expect(failure(() => expect(s3).toHaveChanged())).toMatchInlineSnapshot(`
    "Expected s3 to have changed in this test.
      Nothing changed."
  `);
  await put("alien.png");
  await put("jaws.png");
  s3.bucket("posters").delete("old.png");
  expect(s3).toHaveChanged({ created: [/alien/], updated: ["posters/jaws.png"], deleted: expect.any(Array) });
  expect(
    failure(() =>
      expect(s3).toHaveChanged({ created: ["posters/aliens.png"], updated: ["posters/jaws.png"] }),
    ),
  ).toMatchInlineSnapshot(`
    "Expected s3 to have changed in exactly the given ways.
      created:
        Missing: "posters/aliens.png"
        Unexpected: "posters/alien.png"
      deleted:
        Unexpected: "posters/old.png""
  `);
  expect(failure(() => expect(s3).not.toHaveChanged())).toMatchInlineSnapshot(`
    "Expected s3 not to have changed in this test.
      created: "posters/alien.png"
      updated: "posters/jaws.png"
      deleted: "posters/old.png""
  `);
  expect(
    failure(() => expect(s3).not.toHaveChanged({ created: [/./], updated: [/./], deleted: [/./] })),
  ).toMatchInlineSnapshot(`
    "Expected s3 not to have changed in exactly the given ways.
      created: "posters/alien.png"
      updated: "posters/jaws.png"
      deleted: "posters/old.png""
  `);
  expect(misuse(s3, (it) => it.toHaveChanged({ removed: [] }))).toMatchInlineSnapshot(`
    "[bento] toHaveChanged() has no option "removed".
    Its options are: created, updated, deleted."
  `);
});
