import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { emptyFolder, inlineProject } from "../../../../tests/support/project.js";
import { bento, ok, start } from "./support.js";

const node = (code, ...flags) => ["run", ...flags, "--", process.execPath, "-e", code];
const onPosix = test.skipIf(process.platform === "win32");
// Large enough to need a file in the server's temporary folder.
const SEED = "buckets: { notes: { objects: { hello.txt: Hello, big.bin: { size: 1MiB } } } }";

function ownTemp(cwd) {
  const path = join(cwd, "tmp");
  mkdirSync(path);
  return { path, env: { TMPDIR: path, TEMP: path, TMP: path } };
}

test("an app that knows nothing of Bento finds the seed, and nothing is left behind", async () => {
  const cwd = inlineProject({
    "bento.config.yaml": "dataDir: kept-by-serve\nenv: { STORAGE_URL: '{endpoint}/notes' }",
    "seed.yaml": SEED,
  });
  const temp = ownTemp(cwd);
  const app = `
    const { S3 } = require(${JSON.stringify(require.resolve("@aws-sdk/client-s3"))});
    const { env } = process;
    new S3({}).getObject({ Bucket: "notes", Key: "hello.txt" }).then(async ({ Body }) => {
      const sameServer = env.STORAGE_URL === env.AWS_ENDPOINT_URL_S3 + "/notes";
      const folders = fs.readdirSync(os.tmpdir()).length;
      console.log(await Body.transformToString(), sameServer, "AWS_PROFILE" in env, env.AWS_DEFAULT_REGION, folders);
    });`;
  const env = { ...temp.env, AWS_PROFILE: "production", AWS_REGION: "eu-west-1" };
  expect(await ok(cwd, node(app, "--seed", "seed.yaml"), { env })).toBe("Hello true false eu-west-1 1\n");
  expect(readdirSync(temp.path)).toEqual([]);
  expect(readdirSync(cwd)).not.toContain("kept-by-serve");
});

test("it stays on loopback, whatever address the config gives bento serve", async () => {
  const cwd = inlineProject({ "bento.config.yaml": "host: localhost" });
  expect(await ok(cwd, node("console.log(process.env.AWS_ENDPOINT_URL_S3)"))).toContain("//127.0.0.1:");
});

test("input, arguments and the exit code are passed on", async () => {
  const echo = "console.log(fs.readFileSync(0, 'utf8'), process.argv.slice(1)); process.exit(42)";
  const line = ["run", process.execPath, "-e", echo, "--", "--json", "two words"];
  expect(await bento(emptyFolder(), line, { input: "typed" })).toMatchObject({
    code: 42,
    stdout: "typed [ '--json', 'two words' ]\n",
  });
});

test("a command that does not exist ends with 127, and a bad seed never starts it", async () => {
  const cwd = emptyFolder();
  expect(await bento(cwd, "run -- no-such-command")).toMatchObject({
    code: 127,
    stderr: expect.stringContaining('There is no command "no-such-command"'),
  });
  expect(await bento(cwd, node("console.log('started')", "--seed", "missing.yaml"))).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining("missing.yaml"),
  });
});

onPosix.each(["SIGINT", "SIGTERM", "SIGHUP"])(
  "%s reaches the command, which can still use the server",
  async (signal) => {
    const app = `
    process.on("${signal}", () => fetch(process.env.AWS_ENDPOINT_URL_S3).then(() => process.exit(7)));
    setTimeout(() => {}, 170_000);
    console.log("ready");`;
    const running = start(emptyFolder(), node(app));
    await running.firstLine();
    expect((await running.kill(signal)).code).toBe(7);
  },
);

onPosix("a command that dies of a signal takes bento with it, after tidying up", async () => {
  const cwd = inlineProject({ "seed.yaml": SEED });
  const { path, env } = ownTemp(cwd);
  const { code } = await bento(cwd, node("process.kill(process.pid, 'SIGTERM')", "--seed", "seed.yaml"), {
    env,
  });
  expect([code, readdirSync(path)]).toEqual(["SIGTERM", []]);
});

onPosix("the folder of a run that was killed is removed by the next", async () => {
  const cwd = inlineProject({ "seed.yaml": SEED });
  const { path, env } = ownTemp(cwd);
  await bento(cwd, node("process.kill(process.ppid, 'SIGKILL')", "--seed", "seed.yaml"), { env });
  expect(readdirSync(path)).toHaveLength(1);
  await ok(cwd, node("0"), { env });
  expect(readdirSync(path)).toEqual([]);
});
