import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { emptyFolder } from "../../../../tests/support/project.js";
import { startSession } from "../../dist/testing.mjs";

function start() {
  const session = startSession({ root: emptyFolder(), options: { seed: { buckets: { files: {} } } } });
  onTestFinished(() => session.close());
  return session;
}

test("a control names the argument that is wrong", () => {
  const { s3 } = start();
  const now = { wait: false };
  expect(() => s3.clock.set(-1, now)).toThrow("The clock runs from 1970 to 9999");
  expect(() => s3.on("ObjectCreated", { prefix: 1 }, () => undefined)).toThrow('takes text as "prefix".');
  expect(() => s3.fail({ error: "SlowDown", after: -1 })).toThrow(
    'takes a whole number from 0 as "after", not -1.',
  );
  expect(() => s3.requests({ key: 1 })).toThrow('takes text or a RegExp as "key".');
  expect(() => s3.requests({ operation: [] })).toThrow("was given no operations.");
  expect(() => s3.bucket("files").write("\ud800", "text")).toThrow("half of a surrogate pair");
});

test("a snapshot and a stream end with their test", async () => {
  const session = start();
  const { s3 } = session;
  const scope = await session.open({ kind: "test", label: "first" });
  s3.bucket("files").write("a.bin", Buffer.alloc(3_000_000));
  const [snapshot, stream] = [s3.snapshot(), s3.bucket("files").stream("a.bin")];
  await scope.end();
  expect(() => s3.restore(snapshot)).toThrow("s3.restore() was given no live snapshot.");
  await expect(text(stream)).rejects.toThrow("This stream ended with the test that opened it.");
});
