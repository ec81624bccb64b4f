import { readdirSync } from "node:fs";
import { Readable } from "node:stream";
import { PutObjectCommand } from "@aws-sdk/client-s3";
import { Upload } from "@aws-sdk/lib-storage";
import { expect, test } from "vitest";
import { emptyFolder } from "../../../../tests/support/project.js";
import { startServer } from "../../dist/index.mjs";
import { sabotageServers } from "./sabotage.js";
import { openFile, put, read, stubEnv } from "./support.js";

const objects = (key) => ({ buckets: { files: { objects: { [key]: "x" } } } });

/** Calls until the sabotage has struck, and gives the error. */
function errorOnceLost(s3) {
  for (;;) {
    try {
      s3.buckets();
    } catch (error) {
      return error;
    }
  }
}

test("a dead server fails the running tests with the cause, and the next gets its whole baseline", async () => {
  const temp = emptyFolder();
  const root = emptyFolder();
  stubEnv({ TMPDIR: temp, TEMP: temp, TMP: temp });
  const { s3, file, openTest } = await openFile({ seed: objects("config") }, {}, root);
  const files = s3.bucket("files");
  s3.seed(objects("file"));
  const snapshot = s3.snapshot();
  const block = await file.open({ kind: "describe", label: "a block" });
  files.write("handle", "x");
  const stream = { Bucket: "files", Key: "streamed", Body: Readable.from(["abc"]), ContentLength: 3 };
  await s3.client.send(new PutObjectCommand(stream));
  const params = { Bucket: "files", Key: "multipart", Body: Buffer.alloc(6 * 2 ** 20) };
  await new Upload({ client: s3.client, params }).done();
  const running = [await openTest("first", block), await openTest("second", block)];
  await running[0].run(() => put(s3.client, "lost"));
  const [lostFolder] = readdirSync(temp);

  await sabotageServers('throw new Error("Boom")');
  expect(running[0].run(() => errorOnceLost(s3)).message).toContain(
    "Bento's server was lost: it threw Error: Boom",
  );
  for (const scope of running)
    expect((await scope.end()).errors.map(String)).toEqual([expect.stringContaining("Boom")]);

  const next = await openTest("next", block);
  expect(files.list()).toEqual(["config", "file", "handle", "multipart", "streamed"]);
  expect(await read(s3.client, "streamed")).toBe("abc");
  expect(files.stat("multipart").size).toBe(6 * 2 ** 20);
  s3.restore(snapshot);
  expect(files.list()).toEqual(["config", "file"]);
  expect((await next.end()).errors).toEqual([]);
  expect(lostFolder).toMatch(/^bento-/);
  expect(readdirSync(temp)).not.toContain(lostFolder);
});

test("a hung server is noticed by its heartbeat, and replaced", async () => {
  stubEnv({ BENTO_HANG_TIMEOUT: "4s" });
  const { s3, openTest } = await openFile({ seed: objects("config") });
  const first = await openTest("first");
  await sabotageServers("for (;;);");
  expect(errorOnceLost(s3).message).toContain("it hung, with no sign of life for 4 s.");
  expect((await first.end()).errors).toHaveLength(1);
  await openTest("next");
  expect(await read(s3.client, "config")).toBe("x");
});

test("a baseline too large to keep fails its own tests alone", async () => {
  const { s3, file, openTest } = await openFile({ seed: objects("config") });
  const block = await file.open({ kind: "describe", label: "a large block" });
  s3.bucket("files").write("large", Buffer.alloc(65 * 2 ** 20));
  await sabotageServers("process.exit(3)");
  expect(errorOnceLost(s3).message).toContain("it exited with code 3.");
  await expect(openTest("inside", block)).rejects.toThrow(
    'the baseline of "a large block" could not be rebuilt',
  );
  await block.end();
  await openTest("outside");
  expect(s3.bucket("files").list()).toEqual(["config"]);
});

test("a standalone server is not replaced by an empty one", async () => {
  await using server = await startServer();
  await sabotageServers("process.exit(3)");
  errorOnceLost(server.s3);
  expect(() => server.s3.buckets()).toThrow("it exited with code 3.");
});
