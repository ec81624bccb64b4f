import { chmodSync, existsSync, mkdirSync, readdirSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import {
  CreateBucketCommand,
  GetBucketPolicyCommand,
  GetObjectTaggingCommand,
  HeadObjectCommand,
  ListObjectsV2Command,
  PutBucketEncryptionCommand,
  PutBucketPolicyCommand,
  PutObjectCommand,
} from "@aws-sdk/client-s3";
import { expect, test } from "vitest";
import { inlineProject } from "../../../../tests/support/project.js";
import { bento, filesIn, json, ok, serve } from "./support.js";

const TREE = { "a.txt": "first", "deep/b é+%.json": "{}", "deep/empty": "" };
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
const onPosix = test.skipIf(process.platform === "win32");

/** A project with the folder `src`, and a running server with the bucket `files`. */
async function setUp(more = {}) {
  const cwd = inlineProject({ ...under("src", TREE), ...more });
  const { s3 } = await serve(cwd);
  const Bucket = "files";
  await s3.send(new CreateBucketCommand({ Bucket }));
  return {
    cwd,
    s3,
    put: (Key, Body, input) => s3.send(new PutObjectCommand({ Bucket, Key, Body, ...input })),
    head: (Key) => s3.send(new HeadObjectCommand({ Bucket, Key })),
    keys: async () =>
      ((await s3.send(new ListObjectsV2Command({ Bucket }))).Contents ?? []).map(({ Key }) => Key),
  };
}

test.each(["cp", "mv"])("%s works in all four directions, with no server", async (verb) => {
  const cwd = inlineProject(under("src", TREE));
  await ok(cwd, "bucket create files");
  await ok(cwd, `${verb} -r src one`);
  await ok(cwd, `${verb} -r one/src s3://files/two`);
  await ok(cwd, `${verb} -r s3://files/two/ s3://files/three/`);
  expect(await ok(cwd, `${verb} --recursive s3://files/three/src four`)).toMatch(
    /(Copied|Moved) 3 files \(7 B\)\.\n$/,
  );
  expect(filesIn(join(cwd, "four"))).toEqual(under("src", TREE));
  const left = [
    existsSync(join(cwd, "src")),
    existsSync(join(cwd, "one/src")),
    (await json(cwd, "ls -r s3://files")).length,
  ];
  expect(left).toEqual(verb === "cp" ? [true, true, 6] : [false, false, 0]);
});

test("one source takes the target's name, unless the target is a folder", async () => {
  const { cwd, keys, put } = await setUp();
  expect(await json(cwd, "cp src/a.txt s3://files/named")).toEqual([
    { source: "src/a.txt", target: "s3://files/named", size: 5 },
  ]);
  await ok(cwd, "cp src/a.txt s3://files/in/");
  await ok(cwd, "cp src/a.txt src/deep/empty s3://files/both");
  expect(await keys()).toEqual(["both/a.txt", "both/empty", "in/a.txt", "named"]);
  await put("inner", "a neighbour of in/");
  await ok(cwd, "cp -r s3://files/in out");
  await ok(cwd, "cp s3://files/named out");
  expect(filesIn(join(cwd, "out"))).toEqual({ "in/a.txt": "first", named: "first" });
  expect((await bento(cwd, "cp src s3://files")).stderr).toBe(
    "error: src is a folder. Add --recursive to take what is in it.\n",
  );
  expect((await bento(cwd, "cp s3://files/name out")).stderr).toBe(
    "error: There is nothing at s3://files/name.\n",
  );
  expect((await bento(cwd, "cp -r src s3://nowhere")).stderr).toContain(
    'Make it with "bento bucket create nowhere".',
  );
});

test("--attr and --storage-class apply, and a copy of an object keeps its metadata and tags", async () => {
  const { cwd, head, put, s3 } = await setUp();
  const attr = 'Cache-Control="max-age=60; public";owner=fox';
  await ok(cwd, ["cp", "src/a.txt", "s3://files/", "--attr", attr, "--storage-class", "STANDARD_IA"]);
  expect(await head("a.txt")).toMatchObject({
    ContentType: "text/plain",
    CacheControl: "max-age=60; public",
    Metadata: { owner: "fox" },
    StorageClass: "STANDARD_IA",
  });
  await put("poster", "png", { ContentType: "image/png", Metadata: { year: "1979" }, Tagging: "era=old" });
  await ok(cwd, "mv s3://files/poster s3://files/moved --attr owner=fox");
  expect(await head("moved")).toMatchObject({
    ContentType: "image/png",
    Metadata: { year: "1979", owner: "fox" },
  });
  const { TagSet } = await s3.send(new GetObjectTaggingCommand({ Bucket: "files", Key: "moved" }));
  expect(TagSet).toEqual([{ Key: "era", Value: "old" }]);

  await ok(cwd, "mv src/deep/empty s3://files/cold --storage-class GLACIER");
  expect(await head("cold")).toMatchObject({ StorageClass: "GLACIER" });
  const refused = await bento(cwd, "mv src/a.txt s3://files/b --storage-class CHEAP");
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("InvalidStorageClass") });
  expect(existsSync(join(cwd, "src/a.txt"))).toBe(true);
});

test("--older-than and --newer-than choose by the time of the last change", async () => {
  const { cwd, keys } = await setUp();
  const tenDaysAgo = new Date(Date.now() - 10 * 86_400_000);
  utimesSync(join(cwd, "src/a.txt"), tenDaysAgo, tenDaysAgo);
  await ok(cwd, "cp -r src/ s3://files/old/ --older-than 7d10h");
  await ok(cwd, "cp -r src/ s3://files/new/ --newer-than 7d");
  await ok(cwd, "mv -r s3://files/old/ s3://files/none/ --older-than 1h");
  expect(await keys()).toEqual(["new/deep/b é+%.json", "new/deep/empty", "old/a.txt"]);
});

onPosix("--preserve carries a file's mode and time through a bucket and back", async () => {
  const { cwd } = await setUp();
  const modified = new Date("2001-02-03T04:05:06.500Z");
  chmodSync(join(cwd, "src/a.txt"), 0o750);
  utimesSync(join(cwd, "src/a.txt"), modified, modified);
  await ok(cwd, "cp --preserve src/a.txt s3://files/a");
  await ok(cwd, "cp --preserve s3://files/a kept");
  await ok(cwd, "cp s3://files/a plain");
  await ok(cwd, "mv kept moved");
  const [moved, plain] = [statSync(join(cwd, "moved")), statSync(join(cwd, "plain"))];
  expect([moved.mode & 0o777, moved.mtime]).toEqual([0o750, modified]);
  expect([plain.mode & 0o111, plain.mtime > modified]).toEqual([0, true]);
});

test("--encrypt and --encrypt-key cover their prefixes", async () => {
  const { cwd, head, s3 } = await setUp();
  const rule = {
    ApplyServerSideEncryptionByDefault: { SSEAlgorithm: "aws:kms" },
    BlockedEncryptionTypes: { EncryptionType: ["NONE"] },
  };
  await s3.send(
    new PutBucketEncryptionCommand({ Bucket: "files", ServerSideEncryptionConfiguration: { Rules: [rule] } }),
  );
  await ok(cwd, "cp -r src/ s3://files --encrypt s3://files/deep/");
  expect([
    (await head("deep/empty")).ServerSideEncryption,
    (await head("a.txt")).ServerSideEncryption,
  ]).toEqual(["AES256", "aws:kms"]);
  expect(await bento(cwd, "cp src/a.txt s3://files/x --encrypt s3://filez/")).toMatchObject({ code: 2 });

  const one = "s3://files/one=32-characters,with=signs-in-it!!";
  const two = `s3://files/two=${Buffer.alloc(32, 2).toString("base64")}`;
  await ok(cwd, `cp src/a.txt s3://files/one --encrypt-key ${one}`);
  await ok(cwd, `mv s3://files/one s3://files/two --encrypt-key ${one},${two}`);
  expect((await bento(cwd, "mv s3://files/two out")).code).toBe(1);
  expect(await ok(cwd, `cat s3://files/two --encrypt-key ${two}`)).toBe("first");
  await ok(cwd, `mv s3://files/two out/ --encrypt-key ${two}`);
  expect(filesIn(join(cwd, "out"))).toEqual({ two: "first" });
});

onPosix("no key or link leads a download out of its folder, and what is refused is not removed", async () => {
  const { cwd, keys, put } = await setUp();
  const refused = ["../escape", "/rooted", "a/../../escape", "a//b", "full/", "link/escape", "x".repeat(300)];
  for (const key of [...refused, "fine", "swapped"]) await put(key, "text");
  await put("marker/", "");
  const [jail, outside] = [join(cwd, "jail/out"), join(cwd, "jail/outside")];
  for (const folder of [jail, outside]) mkdirSync(folder, { recursive: true });
  symlinkSync(outside, join(jail, "link"));
  symlinkSync(join(outside, "victim"), join(jail, "swapped"));

  const { code, stdout } = await bento(cwd, "mv -r s3://files jail/out");
  expect([code, stdout.split("\n").at(-2)]).toEqual([1, "Moved 3 files (8 B), 7 failed."]);
  expect(filesIn(join(cwd, "jail"))).toEqual({ "out/fine": "text", "out/swapped": "text" });
  expect(readdirSync(join(jail, "marker"))).toEqual([]);
  expect(await keys()).toEqual(refused);
});

onPosix("a move that would destroy data is refused before anything changes", async () => {
  const { cwd, keys, put } = await setUp({ "other/a.txt": "second" });
  symlinkSync("src", join(cwd, "alias"));
  await put("p/f", "outer");
  await put("p/in/f", "inner");
  for (const [line, problem] of [
    ["src/a.txt src/a.txt", "is both a source and a target"],
    ["src/a.txt alias/", "is both a source and a target"],
    ["s3://files/p/f s3://files/p/f", "is both a source and a target"],
    ["-r s3://files/p/ s3://files/p/in/", "s3://files/p/in/f is both a source and a target"],
    ["src/a.txt other/a.txt s3://files/", "would both become s3://files/a.txt"],
    ["src/a.txt .bento/journal", "is one of Bento's own files"],
    [".bento/journal stolen", "is one of Bento's own files"],
  ]) {
    expect(await bento(cwd, `mv ${line}`)).toMatchObject({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining(problem),
    });
  }
  expect([filesIn(join(cwd, "src")), await keys()]).toEqual([TREE, ["p/f", "p/in/f"]]);

  await ok(cwd, "cp -r . s3://files/all/");
  expect((await keys()).filter((key) => key.includes("bento"))).toEqual([]);
});

test("--preserve takes a bucket's policy to a bucket that has none", async () => {
  const { cwd, s3, put } = await setUp();
  const policy = (bucket, Action = "s3:DeleteObject") => ({
    Version: "2012-10-17",
    Statement: [{ Effect: "Deny", Principal: "*", Action, Resource: `arn:aws:s3:::${bucket}/files/*` }],
  });
  const set = (Bucket, value) =>
    s3.send(new PutBucketPolicyCommand({ Bucket, Policy: JSON.stringify(value) }));
  const get = async (Bucket) => JSON.parse((await s3.send(new GetBucketPolicyCommand({ Bucket }))).Policy);
  for (const Bucket of ["bare", "ruled"]) await s3.send(new CreateBucketCommand({ Bucket }));
  await put("a.txt", "first");
  await set("files", policy("files"));
  await set("ruled", policy("ruled", "s3:PutObjectTagging"));

  expect((await bento(cwd, "cp -ra s3://files s3://bare/below/")).stderr).toContain("not a whole bucket");
  await ok(cwd, "cp -r s3://files s3://bare");
  await expect(get("bare")).rejects.toMatchObject({ name: "NoSuchBucketPolicy" });
  await ok(cwd, "cp -ra s3://files s3://bare");
  expect(await get("bare")).toEqual(policy("bare"));
  expect((await bento(cwd, "cp -ra s3://files s3://ruled")).stderr).toContain("has one of its own");
  expect(await get("ruled")).toEqual(policy("ruled", "s3:PutObjectTagging"));
});

test("a wildcard, and a key that is also a folder, are explained", async () => {
  const { cwd, put } = await setUp();
  await put("a", "file");
  await put("a/b", "inside");
  expect((await bento(cwd, "cp s3://files/*.txt out/")).stderr).toContain("Wildcards are not expanded.");
  expect((await bento(cwd, "mv -r s3://files out")).stderr).toContain("a file is in the way");
  expect(await ok(cwd, "cat s3://files/a/b")).toBe("inside");
});

test("a bucket that blocks SSE-C names the command that allows it, which keeps its default encryption", async () => {
  const { cwd, s3, head } = await setUp();
  const Rules = [
    {
      ApplyServerSideEncryptionByDefault: { SSEAlgorithm: "aws:kms" },
      BlockedEncryptionTypes: { EncryptionType: ["SSE-C"] },
    },
  ];
  await s3.send(
    new PutBucketEncryptionCommand({ Bucket: "files", ServerSideEncryptionConfiguration: { Rules } }),
  );
  const copy = `cp src/a.txt s3://files/own --encrypt-key s3://files/=${"k".repeat(32)}`;
  await ok(cwd, /"bento (.+)"/.exec((await bento(cwd, copy)).stderr)[1]);
  await ok(cwd, copy);
  await ok(cwd, "cp src/a.txt s3://files/plain");
  expect((await head("plain")).ServerSideEncryption).toBe("aws:kms");
  await ok(cwd, "bucket create fresh --allow-sse-c");
  await ok(cwd, copy.replaceAll("//files", "//fresh"));
});

test("a wrong storage class is reported once", async () => {
  const { cwd } = await setUp();
  const { code, stderr } = await bento(cwd, "mv -r src s3://files --storage-class COLD");
  expect([code, stderr.match(/InvalidStorageClass/g).length]).toEqual([1, 1]);
  expect(filesIn(join(cwd, "src"))).toEqual(TREE);
});
