import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import {
  CreateBucketCommand,
  GetObjectCommand,
  ListBucketsCommand,
  ListObjectsV2Command,
  PutBucketLifecycleConfigurationCommand,
  PutObjectCommand,
} from "@aws-sdk/client-s3";
import { expect, onTestFinished, test } from "vitest";
import { emptyFolder, inlineProject } from "../../../../tests/support/project.js";
import { bento, json, ok, serve, start } from "./support.js";

const codeOf = (promise) =>
  promise.then(
    () => "allowed",
    ({ name }) => name,
  );
const put = (s3, Key, Body) => s3.send(new PutObjectCommand({ Bucket: "notes", Key, Body }));
const get = async (s3, Key) =>
  (await s3.send(new GetObjectCommand({ Bucket: "notes", Key }))).Body.transformToString();

/** Holds a loopback port, unless something else already does. */
function occupy(port) {
  const server = createServer();
  onTestFinished(() => void server.close());
  return new Promise((resolve) => {
    server.on("error", () => resolve(port)).listen(port, "127.0.0.1", () => resolve(server.address().port));
  });
}

test("the first start says where the server is and how to get in", async () => {
  const cwd = emptyFolder();
  const running = start(cwd, "serve --port 0");
  await running.firstLine();
  const { stdout } = await running.kill("SIGINT");
  const shown = stdout
    .replace(/:\d{4,5}\b/g, ":9000")
    .replace(/^(Data +).*/m, "$1/home/me/app/.bento")
    .replace(/BENTO[A-Z2-7]{15}/, "BENTO...")
    .replace(/\b[0-9a-f]{40}\b|(?<=password )\S{20}/g, "...");
  if (process.platform === "win32") return expect(shown).toContain("$env:AWS_ACCESS_KEY_ID='BENTO...'");
  expect(`\n${shown}`).toBe(`
Endpoint   http://127.0.0.1:9000
Data       /home/me/app/.bento
Dashboard  http://127.0.0.1:9000/ui
           Sign in as admin with the password ... (shown only this once).

export AWS_ENDPOINT_URL_S3=http://127.0.0.1:9000
export AWS_ENDPOINT_URL_S3VECTORS=http://127.0.0.1:9000
export AWS_ENDPOINT_URL_BEDROCK_RUNTIME=http://127.0.0.1:9000
export AWS_ENDPOINT_URL_BEDROCK_AGENT_RUNTIME=http://127.0.0.1:9000
export AWS_ACCESS_KEY_ID=BENTO...
export AWS_SECRET_ACCESS_KEY=...
export AWS_REGION=us-east-1
export AWS_EC2_METADATA_DISABLED=true
export AWS_IGNORE_CONFIGURED_ENDPOINT_URLS=false
export AWS_USE_FIPS_ENDPOINT=false
export AWS_USE_DUALSTACK_ENDPOINT=false
export AWS_BEARER_TOKEN_BEDROCK=...
export AWS_DEFAULT_REGION=us-east-1
unset AWS_PROFILE
unset AWS_SESSION_TOKEN
unset AWS_DEFAULT_PROFILE

Press Ctrl-C to stop.
`);
});

test("data and the key outlive a kill, a second server is refused, and a stop tidies up", async () => {
  const cwd = emptyFolder();
  const first = await serve(cwd, "--port 0 --data-dir state");
  await first.s3.send(new CreateBucketCommand({ Bucket: "notes" }));
  await put(first.s3, "a", "kept");
  expect(
    await codeOf(first.client("BENTOACCESSKEY", "bento-secret-access-key").send(new ListBucketsCommand())),
  ).toBe("InvalidAccessKeyId");
  expect(await bento(cwd, "serve --port 0 --data-dir state")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`is in use by process ${first.child.pid}`),
  });
  await first.kill();
  expect(await ok(cwd, "cat s3://notes/a --data-dir state")).toBe("kept");

  const second = await serve(cwd, "--port 0 --root-dir state");
  expect(second.env.AWS_SECRET_ACCESS_KEY).toBe(first.env.AWS_SECRET_ACCESS_KEY);
  expect(second.dashboard).toEqual({ url: `${second.endpoint}/ui` });
  expect(await get(second.s3, "a")).toBe("kept");
  expect(readFileSync(join(cwd, "state/journal"), "latin1")).not.toContain(first.dashboard.password);
  if (process.platform === "win32") return;
  expect((await second.kill("SIGTERM")).code).toBe(0);
  expect(readdirSync(join(cwd, "state")).sort()).toEqual([
    ".gitignore",
    "bento-format.json",
    "bodies",
    "journal",
  ]);
});

test("a taken default port gives way to another, and a taken port that was asked for is an error", async () => {
  const cwd = emptyFolder();
  const taken = await occupy(0);
  expect(await bento(cwd, `serve --port ${taken}`)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`Port ${taken} on 127.0.0.1 is taken`),
  });
  await occupy(9000);
  const server = await serve(cwd, "");
  expect(new URL(server.endpoint).port).not.toBe("9000");
  expect(server.dashboard.password).toHaveLength(20);
});

test("a seed fills a new folder, and never undoes what the user did after", async () => {
  const cwd = inlineProject({
    "seed.yaml": "buckets: { notes: { objects: { a: seeded, b: seeded } } }",
    "other.yaml": "buckets: { notes: { objects: { a: other } } }",
  });
  await ok(cwd, "key create");
  const first = await serve(cwd, "--port 0 --seed seed.yaml");
  expect(await get(first.s3, "a")).toBe("seeded");
  await put(first.s3, "a", "edited");
  await ok(cwd, "mv s3://notes/b b.txt");
  await first.kill();

  for (const [file, warning] of [
    ["seed.yaml", /^$/],
    [
      "other.yaml",
      /^warning: The seed was not loaded, because .* already has data. Load it .* with "bento seed".\n$/,
    ],
  ]) {
    const again = await serve(cwd, `--port 0 --seed ${file}`);
    expect([await get(again.s3, "a"), await codeOf(get(again.s3, "b"))]).toEqual(["edited", "NoSuchKey"]);
    const { stderr } = await again.kill();
    expect(stderr === "" ? "" : `warning: ${JSON.parse(stderr).warning}\n`).toMatch(warning);
  }
});

test("lifecycle rules are applied", async () => {
  const cwd = emptyFolder();
  const first = await serve(cwd);
  await first.s3.send(new CreateBucketCommand({ Bucket: "notes" }));
  await put(first.s3, "old", "text");
  const Rules = [{ Status: "Enabled", Filter: {}, Expiration: { Days: 1 } }];
  await first.s3.send(
    new PutBucketLifecycleConfigurationCommand({ Bucket: "notes", LifecycleConfiguration: { Rules } }),
  );
  await first.kill();
  expect(await json(cwd, "ls s3://notes")).toHaveLength(1);

  writeFileSync(join(cwd, "later.cjs"), "const { now } = Date; Date.now = () => now() + 3 * 86400000;");
  await start(cwd, "serve --port 0", { env: { NODE_OPTIONS: "--require ./later.cjs" } }).firstLine();
  expect(await json(cwd, "ls s3://notes")).toEqual([]);
});

test("keys made and revoked beside a running server count at once, and revoking all opens nothing", async () => {
  const cwd = emptyFolder();
  const server = await serve(cwd);
  await server.s3.send(new CreateBucketCommand({ Bucket: "notes" }));
  const [reader] = await json(cwd, "key create --read-only --user admin");
  const s3 = server.client(reader.accessKeyId, reader.secretAccessKey);
  const list = () => codeOf(s3.send(new ListObjectsV2Command({ Bucket: "notes" })));
  expect([await list(), await codeOf(put(s3, "a", ""))]).toEqual(["allowed", "AccessDenied"]);

  for (const id of [reader.accessKeyId, server.env.AWS_ACCESS_KEY_ID]) await ok(cwd, `key revoke ${id}`);
  expect(await list()).toBe("InvalidAccessKeyId");
  const listing = await ok(cwd, "key list");
  expect(listing).toMatch(new RegExp(`^${reader.accessKeyId}  admin  read-only  \\S+  revoked$`, "m"));
  expect(await ok(cwd, "key list --json")).not.toContain(reader.secretAccessKey);
  expect(await json(cwd, "bucket list")).toMatchObject([{ name: "notes" }]);
  await server.kill();

  const again = await serve(cwd);
  expect(again.env).toEqual({});
  expect(await codeOf(again.client("any", "key").send(new ListBucketsCommand()))).toBe("InvalidAccessKeyId");
});

test("commands reach the server only with the token in the owner's file", async () => {
  const cwd = emptyFolder();
  const server = await serve(cwd);
  const file = join(cwd, ".bento/bento-server.json");
  const { port, token } = JSON.parse(readFileSync(file, "utf8"));
  if (process.platform !== "win32") {
    for (const secret of [file, join(cwd, ".bento/journal")]) expect(statSync(secret).mode & 0o077).toBe(0);
  }
  const command = (origin, given) =>
    fetch(`${origin}/-/command`, {
      method: "POST",
      headers: given === undefined ? {} : { "x-bento-owner": given },
      body: JSON.stringify({ name: "key.create", input: {} }),
    }).then(({ ok }) => ok);
  const owner = `http://127.0.0.1:${port}`;
  expect(await command(owner, undefined)).toBe(false);
  expect(await command(owner, "0".repeat(token.length))).toBe(false);
  expect(await command(server.endpoint, token)).toBe(false);
  expect(await json(cwd, "key list")).toHaveLength(1);
  expect(await command(owner, token)).toBe(true);

  // What a killed server leaves is not trusted.
  await server.kill();
  expect(existsSync(file)).toBe(true);
  expect(await json(cwd, "key list")).toHaveLength(2);
});
