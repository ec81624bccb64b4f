import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { pluginExports } from "../../dist/testing.mjs";
import { openFile, put, read } from "./support.js";

const seed = { buckets: { files: {} } };

test("a runner needs only to open, run and end a scope", async () => {
  const { session, s3 } = await openFile({ seed });
  const testFunction = () => put(s3.client, "a.txt");
  const scope = await session.open({ kind: "test", label: "uploads a poster" });
  await scope.run(testFunction);
  expect(scope.run(() => s3.bucket("files").list())).toEqual(["a.txt"]);
  const { errors } = await scope.end({ failed: false });
  expect(errors).toEqual([]);
  expect(s3.bucket("files").list()).toEqual([]);
});

test("a call from a finished test is refused by name", async () => {
  const { s3, openTest } = await openFile({ seed });
  const first = await openTest("first");
  await first.end();
  await openTest("second");
  const message = 'This call belongs to the test "first", which has finished.';
  await expect(first.run(() => put(s3.client, "late"))).rejects.toThrow(message);
  expect(() => first.run(() => s3.buckets())).toThrow(message);
});

test("a call with no test goes to the running one, unless there are several", async () => {
  const { s3, file, openTest } = await openFile({ seed });
  const block = await file.open({ kind: "describe", label: "a block that started a server" });
  await block.end();
  const first = await openTest("first");
  await block.run(() => put(s3.client, "a.txt"));
  const second = await openTest("second");
  expect(first.run(() => s3.bucket("files").list())).toEqual(["a.txt"]);
  expect(second.run(() => s3.bucket("files").list())).toEqual([]);
  const message = 'This call belongs to no test, and 2 are running at once: "first", "second".';
  await expect(put(s3.client, "b.txt")).rejects.toThrow(message);
  expect(() => s3.buckets()).toThrow(message);
});

test("an app's server that an earlier test started serves the running one", async () => {
  const { s3, openTest } = await openFile({ seed });
  const first = await openTest("first");
  const app = createServer((_, response) =>
    read(s3.client, "a.txt")
      .catch(String)
      .then((text) => response.end(text)),
  );
  onTestFinished(() => void app.close().closeAllConnections());
  await first.run(() => once(app.listen(0, "127.0.0.1"), "listening"));
  await first.end();
  await openTest("second");
  s3.bucket("files").write("a.txt", "of the second");
  expect(await (await fetch(`http://127.0.0.1:${app.address().port}`)).text()).toBe("of the second");
});

test("under reset: file, tests build on each other and a reset goes back to the file's baseline", async () => {
  const { s3, session, file, openTest } = await openFile({ seed, reset: "file" });
  const files = s3.bucket("files");
  files.write("baseline", "x");
  const first = await openTest("first");
  files.write("first", "x");
  const snapshot = s3.snapshot();
  await first.end();
  await openTest("second");
  expect(files.list()).toEqual(["baseline", "first"]);
  s3.reset();
  expect(files.list()).toEqual(["baseline"]);
  s3.restore(snapshot);
  expect(files.list()).toEqual(["baseline", "first"]);
  await file.end();
  await session.open({ kind: "file", label: "b.test.ts" });
  expect(files.list()).toEqual([]);
});

test("a read-only scope refuses writes with its message, and one on standby is passed by", async () => {
  const { s3, file, openTest } = await openFile({ seed });
  const kept = await file.open({ kind: "describe", label: "kept", standby: true });
  kept.run(() => s3.bucket("files").write("a.txt", "kept"));
  expect(s3.bucket("files").list()).toEqual([]);
  const sealed = await kept.open({ kind: "describe", label: "sealed", readOnly: "Not here." });
  expect(await read(s3.client, "a.txt")).toBe("kept");
  await expect(put(s3.client, "a.txt")).rejects.toThrow("[bento] Not here.");
  expect(() => s3.bucket("files").delete("a.txt")).toThrow("[bento] Not here.");
  await openTest("inside", sealed);
  await put(s3.client, "b.txt");
  expect(s3.bucket("files").text("a.txt")).toBe("kept");
});

test("what a describe body asks for is done when its block starts", async () => {
  let blocks = [];
  const { s3, file } = await openFile({ seed }, { describing: () => blocks });
  const [outer, inner, broken] = [{}, {}, {}];
  blocks = [outer];
  s3.seed({ buckets: { files: { objects: { seeded: "x" } } } });
  blocks = [outer, inner];
  s3.bucket("files").write("written", "x");
  expect(s3.bucket("files").list()).toEqual(["seeded", "written"]);
  await expect(put(s3.client, "sent")).rejects.toThrow("Move it into a beforeAll in that block.");
  blocks = [broken];
  expect(s3.bucket("files").list()).toEqual([]);
  expect(() => s3.bucket("other").list()).toThrow("A describe body runs before every beforeAll.");
  s3.seed("missing.jsonl");
  blocks = [];

  const outerScope = await file.open({ kind: "describe", label: "outer", block: outer });
  expect(s3.bucket("files").list()).toEqual(["seeded"]);
  await outerScope.open({ kind: "describe", label: "inner", block: inner });
  expect(s3.bucket("files").list()).toEqual(["seeded", "written"]);
  await outerScope.end();
  await expect(file.open({ kind: "describe", label: "broken", block: broken })).rejects.toThrow(
    "missing.jsonl",
  );
  expect(s3.bucket("files").list()).toEqual([]);
});

test("a plugin's s3 is that of the installed session, or says how to set one up", async () => {
  const { s3, seed: load } = pluginExports("Add the plugin.");
  const { uninstall } = await openFile();
  load(seed);
  expect({ ...s3 }.buckets()).toEqual(["files"]);
  const spy = vi.spyOn(s3, "reset");
  s3.reset();
  expect(spy).toHaveBeenCalledOnce();
  uninstall();
  expect(() => s3.buckets()).toThrow(
    "[bento] s3.buckets was used, but Bento is not set up for this test.\nAdd the plugin.",
  );
  expect(() => load(seed)).toThrow("[bento] seed() was used");
});
