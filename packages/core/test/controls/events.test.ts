import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { refusal } from "../support/local.js";
import { index, object, start } from "./support.js";

test("removals send what the recordings of AWS show", async () => {
  const { s3, app } = await start();
  const events = [];
  s3.on("ObjectRemoved", ({ Records: [record] }) => events.push([record.eventName, record.s3.object.eTag]));
  await app.deleteObjects({ Bucket: "files", Delete: { Objects: [{ Key: "never written" }] } });
  await app.putBucketVersioning({ Bucket: "files", VersioningConfiguration: { Status: "Enabled" } });
  await app.deleteObject({ Bucket: "files", Key: "a" });
  await s3.settled();
  expect(events).toEqual([
    ["ObjectRemoved:Delete", undefined],
    ["ObjectRemoved:DeleteMarkerCreated", "d41d8cd98f00b204e9800998ecf8427e"],
  ]);
});

test("a handler gets the event that Lambda would", async () => {
  const { s3, app } = await start();
  const events = [];
  s3.on("ObjectCreated", (event) => events.push(event));
  const { $metadata } = await app.putObject({ Bucket: "files", Key: "in box/a+é.txt", Body: "hello" });
  await s3.settled();
  expect(events).toEqual([
    {
      Records: [
        {
          eventVersion: "2.1",
          eventSource: "aws:s3",
          awsRegion: "us-east-1",
          eventTime: expect.stringMatching(/^\d{4}-.*Z$/),
          eventName: "ObjectCreated:Put",
          userIdentity: { principalId: expect.stringMatching(/^AWS:AIDA[A-Z\d]{17}$/) },
          requestParameters: { sourceIPAddress: "127.0.0.1" },
          responseElements: { "x-amz-request-id": $metadata.requestId, "x-amz-id-2": expect.any(String) },
          s3: {
            s3SchemaVersion: "1.0",
            configurationId: "bento",
            bucket: {
              name: "files",
              ownerIdentity: { principalId: expect.stringMatching(/^A[A-Z\d]{13}$/) },
              arn: "arn:aws:s3:::files",
            },
            object: {
              key: "in+box/a%2B%C3%A9.txt",
              size: 5,
              eTag: "5d41402abc4b2a76b9719d911017c592",
              sequencer: expect.stringMatching(/^[0-9A-F]+$/),
            },
          },
        },
      ],
    },
  ]);
});

test("handlers hear of their own events alone, from the app and the handle but not from seeds", async () => {
  const { s3, app, vectors } = await start();
  const heard = [];
  const note = ({ Records: [record] }) => heard.push(`${record.eventName} ${record.s3.object.key}`);
  const created = s3.on("s3:ObjectCreated:*", { bucket: "files", prefix: "in/", suffix: ".md" }, note);
  s3.on("ObjectRemoved", note);
  s3.on("ObjectTagging:Put", note);
  s3.on("VectorsPut", { index: "colours" }, (event) => heard.push(event));
  s3.on("IndexDeleted", ({ name }) => heard.push(name));

  s3.seed({ buckets: { files: { objects: { "in/seeded.md": "x" } } } });
  for (const key of ["in/a.md", "in/b.txt", "out/c.md"]) s3.bucket("files").write(key, "x");
  await app.copyObject({ Bucket: "files", Key: "in/copy.md", CopySource: "files/a.txt" });
  await app.putObjectTagging({ ...object, Tagging: { TagSet: [{ Key: "a", Value: "b" }] } });
  await app.deleteObject(object);
  await vectors.putVectors({ ...index, vectors: [{ key: "blue", data: { float32: [0, 0, 1] } }] });
  await vectors.deleteIndex(index);
  created.remove();
  s3.bucket("files").write("in/unheard.md", "x");
  await s3.settled();
  expect(heard).toEqual([
    "ObjectCreated:Put in/a.md",
    "ObjectCreated:Copy in/copy.md",
    "ObjectTagging:Put a.txt",
    "ObjectRemoved:Delete a.txt",
    { name: "VectorsPut", vectorBucket: "media", index: "colours", keys: ["blue"] },
    "IndexDeleted",
  ]);
});

test("settled() waits for what handlers trigger in turn, and for a callback", async () => {
  const { s3, app } = await start();
  s3.on("ObjectCreated", { prefix: "1" }, async () => {
    await sleep(20);
    await app.putObject({ Bucket: "files", Key: "2", Body: "" });
  });
  s3.on("ObjectCreated", { prefix: "2" }, (_event, _context, callback) => {
    setTimeout(() => callback(null, s3.bucket("files").write("3", "")), 20);
  });
  s3.bucket("files").write("1", "");
  await s3.settled();
  expect(s3.bucket("files").list()).toEqual(["1", "2", "3", "a.txt"]);
});

test("settled() rejects with what a handler threw", async () => {
  const { s3 } = await start();
  const cause = new TypeError("no thumbnail");
  s3.on("ObjectCreated", () => Promise.reject(cause));
  s3.bucket("files").write("b.png", "");
  const error = await refusal(s3.settled());
  expect(error.message).toBe("[bento] The handler for ObjectCreated:Put on files/b.png threw: no thumbnail");
  expect(error.cause).toBe(cause);
  await s3.settled();
});

test("an endless chain is stopped with a message", async () => {
  const { s3, app } = await start();
  s3.on("ObjectCreated", () => app.putObject({ ...object, Body: "again" }));
  s3.bucket("files").write("a.txt", "");
  expect((await refusal(s3.settled())).message).toBe(
    "[bento] Stopped an endless chain of events: handlers triggered each other 16 times in a row, last with ObjectCreated:Put on files/a.txt.\n" +
      "Have the handler write to another bucket, or give s3.on() a prefix or suffix that its own output does not match.",
  );
});

test("a chain that fans out is stopped too, while many separate events are not", async () => {
  const { s3 } = await start();
  const files = s3.bucket("files");
  let calls = 0;
  s3.on("ObjectCreated", { prefix: "flat" }, () => calls++);
  for (let i = 0; i < 2500; i++) files.write(`flat${i}`, "");
  await s3.settled();
  expect(calls).toBe(2500);

  s3.on("ObjectCreated", { prefix: "fan" }, () =>
    ["fan1", "fan2", "fan3"].map((key) => files.write(key, "")),
  );
  files.write("fan", "");
  expect((await refusal(s3.settled())).message).toMatch(/^\[bento] Stopped an endless chain of events/);
});

test("an unknown event or filter is refused", async () => {
  const { s3 } = await start();
  expect(() => s3.on("ObjectCreate", () => {})).toThrow(
    's3.on() knows no event "ObjectCreate". Did you mean "ObjectCreated"?',
  );
  expect(() => s3.on("ObjectCreated", { sufix: ".md" }, () => {})).toThrow(
    'has no option "sufix". Did you mean "suffix"?',
  );
  expect(() => s3.on("ObjectCreated", { suffix: ".md" })).toThrow("s3.on() takes a function last");
});
