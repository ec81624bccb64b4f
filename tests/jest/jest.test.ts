import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { inlineProject, sampleProject } from "../support/project.js";
import { runRunner } from "../support/runners.js";

const sample = (name) =>
  sampleProject(
    new URL(`projects/${name}`, import.meta.url),
    {},
    name === "typescript" ? "tests/typescript-5" : "tests",
  );
// The workspace's packages are links, so Jest would take their bundles for the project's own code.
const QUICK = ["--transformIgnorePatterns=node_modules|[\\\\/]dist[\\\\/]", "--testTimeout=120000"];
const jest = (project, args = ["--runInBand"], nodeArgs = []) =>
  runRunner("jest", project, { args: [...args, ...QUICK], nodeArgs });
const configured = (config, files) =>
  inlineProject({ "jest.config.json": { testEnvironment: "@bento/jest", ...config }, ...files });

describe("a project passes", () => {
  test("in CommonJS with babel-jest, and leaves no handle open", async () => {
    const { code, output, passed } = await jest(sample("commonjs"), ["--detectOpenHandles"]);
    expect(code, output).toBe(0);
    expect(passed).toHaveLength(9);
    expect(output).not.toMatch(/open handle|did not exit|DeprecationWarning/);
  });

  test.for([
    ["esm", 2, ["--experimental-vm-modules"]],
    ["typescript", 1],
    ["jsdom", 3],
    ["mixin", 2],
  ])("in projects/%s", async ([name, count, nodeArgs]) => {
    const { code, output, passed } = await jest(sample(name), undefined, nodeArgs);
    expect(code, output).toBe(0);
    expect(passed).toHaveLength(count);
  });
});

test("each worker keeps one server across its files, and exits by itself", async () => {
  const file = `
    const { s3 } = require("@bento/jest");
    s3.createBucket("made-by-every-file");
    test("notes its server", () => {
      require("node:fs").appendFileSync("servers.txt", process.pid + " " + s3.endpoint + "\\n");
    });`;
  // By default Jest allows half a second, which a loaded machine may miss.
  const project = configured(
    { workerGracefulExitTimeout: 60_000 },
    Object.fromEntries([..."abcde"].map((name) => [`${name}.test.js`, file])),
  );
  const { code, output } = await jest(project, ["--maxWorkers=2", "--no-cache"]);
  expect(code, output).toBe(0);
  expect(output).not.toMatch(/failed to exit/);
  const notes = readFileSync(join(project, "servers.txt"), "utf8").trim().split("\n");
  const distinct = (column) => new Set(notes.map((note) => note.split(" ")[column])).size;
  expect([notes.length, distinct(0), distinct(1)]).toEqual([5, 2, 2]);
});

test("projects and files in one process keep their own options, and one without Bento is told so", async () => {
  const project = (name, more) => ({ testMatch: [`**/${name}.test.js`], ...more });
  const seeded = (name) =>
    project(name, {
      testEnvironment: "@bento/jest",
      testEnvironmentOptions: { seed: { buckets: { [name]: {} } } },
    });
  // Written out with its @, Vitest would take it for its own.
  const pragma = "jest-environment-options";
  const sees = (name) =>
    `test("${name}", () => expect(require("@bento/jest").s3.buckets()).toEqual(["${name}"]));`;
  const { output, passed, errorOf } = await jest(
    inlineProject({
      "jest.config.json": { projects: [seeded("one"), seeded("two"), project("plain")] },
      "one.test.js": sees("one"),
      "two.test.js": sees("two"),
      "docblock/two.test.js": `/** @${pragma} {"seed": {"buckets": {"own": {}}}} */ ${sees("own")}`,
      "plain.test.js": `${sees("plain")} test("env", () => expect(process.env.AWS_ENDPOINT_URL_S3).toBe(undefined));`,
    }),
  );
  expect(passed.sort(), output).toEqual(["env", "one", "own", "two"]);
  expect(errorOf("plain")).toContain(
    "[bento] s3.buckets was used, but Bento is not set up for this test.\n" +
      'Set testEnvironment: "@bento/jest" in your Jest config, or wrap your own environment in withBento().',
  );
});

test("a block whose seed fails takes down its own tests alone, and its hooks write nothing", async () => {
  const file = `
    const { s3, seed } = require("@bento/jest");
    describe("broken", () => {
      seed("missing.jsonl");
      beforeAll(() => { s3.createBucket("stray"); });
      test("inside", () => {});
    });
    test("after", () => expect(s3.buckets()).toEqual([]));
    test("misses", () => expect(s3).toHaveBucket("posters"));`;
  const { output, passed, errorOf } = await jest(configured({}, { "a.test.js": file }));
  expect(passed, output).toEqual(["after"]);
  expect(errorOf("inside")).toMatch(/missing\.jsonl[\s\S]*a\.test\.js:4/);
  expect(errorOf("misses")).toMatch(/to have bucket "posters"[\s\S]*a\.test\.js:9/);
});

test("a misspelt option is refused by name", async () => {
  const files = { "a.test.js": 'test("never runs", () => {});' };
  const { code, output } = await jest(configured({ testEnvironmentOptions: { sead: "a.jsonl" } }, files));
  expect(code).toBe(1);
  expect(output).toMatch(/"sead".*Did you mean "seed"\?/);
});

test("options beside the bento key count too, unless one is given twice", async () => {
  const file = (name, options) => `/** @${"jest-environment-options"} ${JSON.stringify(options)} */
    const { s3 } = require("@bento/jest");
    test("${name}", () => expect([s3.buckets(), s3.clientConfig.region]).toEqual([["own"], "eu-west-1"]));`;
  const { output, passed } = await jest(
    configured(
      { testEnvironmentOptions: { bento: { region: "eu-west-1" } } },
      {
        "a.test.js": file("both", { seed: { buckets: { own: {} } } }),
        "b.test.js": file("twice", { region: "us-west-2" }),
      },
    ),
  );
  expect(passed, output).toEqual(["both"]);
  expect(output).toContain('testEnvironmentOptions has both "region" and "bento.region".');
});

test("a config that names Bento as its globalSetup is told where it goes", async () => {
  const files = { "a.test.js": 'test("never runs", () => {});' };
  const { output } = await jest(configured({ globalSetup: "@bento/jest" }, files));
  expect(output).toContain('"@bento/jest" does not go in globalSetup. Remove it there');
});

test("a client that has made requests goes on working under fake timers that start at 0", async () => {
  const file = `
    const { S3 } = require("@aws-sdk/client-s3");
    test("at the epoch", async () => {
      // The SDK corrects its clock by each answer's Date, which has whole seconds and so lags.
      const client = new S3({ systemClockOffset: -900, maxAttempts: 1 });
      jest.useFakeTimers({ now: 0 });
      expect((await client.listBuckets()).Buckets).toEqual([]);
    });`;
  const { output, passed } = await jest(configured({}, { "a.test.js": file }));
  expect(passed, output).toEqual(["at the epoch"]);
});

test("a failed test's report is printed as one block", async () => {
  const file =
    'test("fails", () => { require("@bento/jest").s3.createBucket("own"); throw new Error("On purpose"); });';
  const { output } = await jest(configured({}, { "a.test.js": file }));
  expect(output).toContain(
    "    [bento] Requests in this test:\n      none\n    Changes since the baseline:\n",
  );
  expect(output).not.toContain("node:internal/none");
});
