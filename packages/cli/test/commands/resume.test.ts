import { randomBytes } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  CreateBucketCommand,
  ListMultipartUploadsCommand,
  ListObjectsV2Command,
  PutObjectCommand,
} from "@aws-sdk/client-s3";
import { expect, test } from "vitest";
import { emptyFolder, writeFiles } from "../../../../tests/support/project.js";
import { BIN, bento, filesIn, ok, serve } from "./support.js";

const Bucket = "files";
const NODE_OPTIONS = `--require ${JSON.stringify(fileURLToPath(new URL("projects/mishaps.cjs", import.meta.url)))}`;
const mishap = (MISHAP, at, more) => ({ env: { NODE_OPTIONS, MISHAP, MISHAP_AT: `${at}`, ...more } });
const logged = mishap("none", 0);
const onPosix = test.skipIf(process.platform === "win32");

async function setUp() {
  const cwd = emptyFolder();
  const { s3 } = await serve(cwd);
  await s3.send(new CreateBucketCommand({ Bucket }));
  return {
    cwd,
    put: (Key, Body) => s3.send(new PutObjectCommand({ Bucket, Key, Body })),
    keys: async (Prefix) =>
      ((await s3.send(new ListObjectsV2Command({ Bucket, Prefix }))).Contents ?? []).map(({ Key }) => Key),
    uploads: async () => (await s3.send(new ListMultipartUploadsCommand({ Bucket }))).Uploads ?? [],
  };
}

onPosix.each([
  ["up", "s3://files/"],
  ["s3://files/down", "here/"],
])("a move of %s to %s that is killed at any point resumes with nothing lost", async (source, target) => {
  const { cwd, put, keys } = await setUp();
  const isUpload = source === "up";
  for (let at = 1; ; at++) {
    const files = { a: `first of round ${at}`, "in/b": `second of round ${at}` };
    if (isUpload) writeFiles(join(cwd, "up"), files);
    else for (const [name, text] of Object.entries(files)) await put(`down/${name}`, text);

    const line = `mv -r --continue ${source} ${target}`;
    const { code } = await bento(cwd, line, mishap("SIGKILL", at));
    if (code === "SIGKILL") await ok(cwd, line);
    if (isUpload)
      expect(await ok(cwd, "cat s3://files/up/a s3://files/up/in/b")).toBe(Object.values(files).join(""));
    else expect(filesIn(join(cwd, "here/down"))).toEqual(files);
    expect([
      isUpload ? Object.keys(filesIn(cwd)).filter((name) => name.startsWith("up/")) : await keys("down/"),
    ]).toEqual([[]]);
    expect(existsSync(join(cwd, ".bento/bento-transfers"))).toBe(false);
    if (code !== "SIGKILL") return expect([code, at > 6]).toEqual([0, true]);
  }
});

onPosix("--continue sends only the parts, and fetches only the bytes, that are missing", async () => {
  const { cwd, keys, uploads } = await setUp();
  const bytes = randomBytes(17 * 1024 * 1024);
  writeFileSync(join(cwd, "big"), bytes);

  const up = "mv --continue big s3://files/big";
  expect((await bento(cwd, up, mishap("SIGKILL", "partNumber=3"))).code).toBe("SIGKILL");
  expect([await keys(), existsSync(join(cwd, "big"))]).toEqual([[], true]);
  expect((await bento(cwd, up, logged)).stderr.match(/partNumber=\d+/g)).toEqual(["partNumber=3"]);
  expect([await keys(), await uploads(), existsSync(join(cwd, "big"))]).toEqual([["big"], [], false]);

  const down = "mv --continue s3://files/big out/";
  expect((await bento(cwd, down, mishap("SIGKILL", "past 1 MB"))).code).toBe("SIGKILL");
  expect(existsSync(join(cwd, "out/big"))).toBe(false);
  expect((await bento(cwd, down, logged)).stderr).toMatch(/GET \S+ bytes=\d{7}-/);
  expect([readdirSync(join(cwd, "out")), await keys()]).toEqual([["big"], []]);
  expect(readFileSync(join(cwd, "out/big")).equals(bytes)).toBe(true);
});

onPosix("cp --continue skips what is done, unless it has changed since", async () => {
  const { cwd } = await setUp();
  writeFiles(join(cwd, "src"), { a: "1", b: "2", c: "3" });
  const line = "cp -r --continue src/ s3://files";
  await bento(cwd, line, mishap("SIGKILL", "PUT /files/c"));
  writeFiles(join(cwd, "src"), { b: "changed" });
  expect(await ok(cwd, line)).toBe(
    "src/b -> s3://files/b\nsrc/c -> s3://files/c\nCopied 2 files (8 B), 1 done earlier.\n",
  );
});

onPosix("Ctrl-C without --continue leaves no half-made upload or file", async () => {
  const { cwd, keys, uploads } = await setUp();
  writeFileSync(join(cwd, "big"), Buffer.alloc(17 * 1024 * 1024));
  const stopped = await bento(cwd, "mv big s3://files", mishap("SIGINT", "partNumber=1"));
  expect(stopped).toMatchObject({ code: "SIGINT", stderr: expect.stringContaining("Nothing is lost") });
  expect([await keys(), await uploads()]).toEqual([[], []]);
  expect((await bento(cwd, "mv big out/", mishap("SIGINT", "past 1 MB"))).code).toBe("SIGINT");
  expect([readdirSync(join(cwd, "out")), existsSync(join(cwd, "big"))]).toEqual([[], true]);
});

test("a source stays when its copy's checksum differs, in every direction", async () => {
  const { cwd, put, keys } = await setUp();
  writeFileSync(join(cwd, "file"), "text");
  await put("object", "text");
  for (const [paths, at] of [
    ["file out/", "append"],
    ["s3://files/object out/", "append"],
    ["file s3://files/copy", "HEAD /files/copy"],
    ["s3://files/object s3://files/copy", "HEAD /files/copy"],
  ]) {
    const { code, stderr } = await bento(cwd, `mv ${paths}`, mishap("corrupt", at));
    expect([code, stderr]).toEqual([1, expect.stringContaining("The source was kept")]);
  }
  expect([existsSync(join(cwd, "file")), await keys("object"), readdirSync(join(cwd, "out"))]).toEqual([
    true,
    ["object"],
    [],
  ]);
});

test("an object that is replaced during its move is kept", async () => {
  const { cwd, put } = await setUp();
  await put("object", "text");
  writeFileSync(join(cwd, "newer"), "newer text");
  const replace = { MISHAP_COMMAND: JSON.stringify([BIN, "cp", "newer", "s3://files/object"]) };
  const { code, stderr } = await bento(cwd, "mv s3://files/object out/", mishap("run", "DELETE", replace));
  expect([code, stderr]).toEqual([1, expect.stringContaining("PreconditionFailed")]);
  expect(await ok(cwd, "cat s3://files/object")).toBe("newer text");
});

test("a file that changes during its move is kept", async () => {
  const { cwd } = await setUp();
  writeFileSync(join(cwd, "log"), "text");
  const { code, stderr } = await bento(
    cwd,
    "mv log s3://files",
    mishap("edit", "HEAD", { MISHAP_FILE: "log" }),
  );
  expect([code, stderr]).toEqual([1, expect.stringContaining("It changed while it was being copied")]);
  expect(readFileSync(join(cwd, "log"), "utf8")).toBe("text and more");
});
