import { setTimeout as sleep } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { openFile, put } from "../runtime/support.js";

const seed = { buckets: { files: {}, copies: {} } };

function copier(s3) {
  return vi.fn(async ({ Records }) => {
    await sleep(50);
    await put(s3.client, Records[0].s3.object.key, "x", "copies");
  });
}

test("what a baseline's handlers write is part of the baseline", async () => {
  const { s3, openTest } = await openFile({ seed });
  s3.on("ObjectCreated", { bucket: "files" }, copier(s3));
  await put(s3.client, "a.txt");
  for (const label of ["first", "second"]) {
    const scope = await openTest(label);
    expect(scope.run(() => [s3.bucket("copies").list(), s3.requests()])).toEqual([["a.txt"], []]);
    await scope.end();
  }
});

test("a write in a describe body calls its handler once, and a snapshot there holds", async () => {
  const block = {};
  let blocks = [block];
  const { s3, file, openTest } = await openFile({ seed }, { describing: () => blocks });
  const handler = copier(s3);
  s3.on("ObjectCreated", { bucket: "files" }, handler);
  const empty = s3.snapshot();
  s3.bucket("files").write("a.txt", "x");
  blocks = [];
  await openTest("inside", await file.open({ kind: "describe", label: "a block", block }));
  expect(s3.bucket("copies").list()).toEqual(["a.txt"]);
  expect(handler).toHaveBeenCalledOnce();
  s3.restore(empty);
  expect(s3.bucket("files").list()).toEqual([]);
});

test("a test removes a baseline's handler for itself alone", async () => {
  const { s3, openTest } = await openFile({ seed });
  const handler = vi.fn();
  const subscription = s3.on("ObjectCreated", handler);
  const first = await openTest("first");
  subscription.remove();
  s3.bucket("files").write("a.txt", "x");
  await first.end();
  expect(handler).not.toHaveBeenCalled();
  await openTest("second");
  s3.bucket("files").write("b.txt", "x");
  await s3.settled();
  expect(handler).toHaveBeenCalledOnce();
});

test("under reset: file, a test's faults still end with it", async () => {
  const { s3, openTest } = await openFile({ seed, reset: "file" });
  s3.fail({ key: "never", error: "AccessDenied" });
  const first = await openTest("first");
  s3.fail({ operation: "PutObject", error: "AccessDenied" });
  await expect(put(s3.client, "a.txt")).rejects.toThrow("Access Denied");
  await first.end();
  await openTest("second");
  await put(s3.client, "a.txt");
  await expect(put(s3.client, "never")).rejects.toThrow("Access Denied");
});

test("under reset: file, a reset or a snapshot does not bring back a fault that has ended", async () => {
  const { s3, file, openTest } = await openFile({ seed, reset: "file" });
  const block = await file.open({ kind: "describe", label: "a block" });
  s3.fail({ operation: "PutObject", error: "AccessDenied" });
  await openTest("first", block);
  const snapshot = s3.snapshot();
  await block.end();
  await openTest("second");
  s3.reset();
  await put(s3.client, "a.txt");
  s3.restore(snapshot);
  await put(s3.client, "b.txt");
  expect(s3.bucket("files").list()).toEqual(["b.txt"]);
});

test("under reset: file, a test's changes are its own", async () => {
  const { s3, openTest } = await openFile({ seed, reset: "file" });
  const first = await openTest("first");
  await put(s3.client, "a.txt");
  await first.end();
  const second = await openTest("second");
  expect(s3.changes()).toEqual({ created: [], updated: [], deleted: [] });
  await put(s3.client, "a.txt", "again");
  expect(s3.changes()).toEqual({ created: [], updated: ["files/a.txt"], deleted: [] });
  expect((await second.end({ failed: true })).report).toContain("updated files/a.txt");
});

test("a handler that waits for the handlers is refused, not left hanging", async () => {
  const { s3 } = await openFile({ seed });
  s3.on("ObjectCreated", () => s3.settled());
  s3.bucket("files").write("a.txt", "x");
  await expect(s3.settled()).rejects.toThrow(
    "s3.settled() was called in a handler, which would wait for itself.",
  );
});

test("a wildcard in an event filter is refused", async () => {
  const { s3 } = await openFile();
  expect(() => s3.on("ObjectCreated", { suffix: "*.md" }, vi.fn())).toThrow(
    's3.on("ObjectCreated") takes no wildcard in "suffix", as on AWS. Leave the * out of "*.md".',
  );
  expect(() => s3.on("ObjectDeleted", vi.fn())).toThrow('Did you mean "ObjectRemoved"?');
});

test("a failed test's report names the faults that no request met", async () => {
  const { s3, openTest } = await openFile({ seed, saveFailures: false });
  const scope = await openTest("first");
  s3.fail({ operation: "PutObject", key: "A.txt", error: "SlowDown" });
  s3.delay({ ms: 1 });
  await put(s3.client, "a.txt");
  const { report } = await scope.end({ failed: true });
  expect(report.split("\n").filter((line) => line.startsWith("No request"))).toEqual([
    "No request met s3.fail({ operation: 'PutObject', key: 'A.txt', error: 'SlowDown' }).",
  ]);
});
