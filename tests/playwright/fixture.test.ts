import { expect, test } from "vitest";
import { inlineProject, sampleProject } from "../support/project.js";
import { runRunner } from "../support/runners.js";

const playwright = (project, ...args) =>
  runRunner("playwright", project, { args: ["--workers=1", "--timeout=120000", ...args] });

test("the fixture, the ready test and the matchers work without a browser", async () => {
  const { code, output, passed } = await playwright(
    sampleProject(new URL("projects/fixture", import.meta.url)),
  );
  expect(code, output).toBe(0);
  expect(passed).toHaveLength(13);
});

test.for([
  ["the ready test", 'const { test } = require("@bento/playwright");'],
  [
    "the lone fixture",
    'const test = require("@playwright/test").test.extend({ s3: require("@bento/playwright").s3 });',
  ],
])("with %s, a write in beforeAll or afterAll fails and points to s3Seed", async ([, makeTest]) => {
  const spec = `${makeTest}
    const { expect, seed } = require("@bento/playwright");
    const { CreateBucketCommand, S3Client } = require("@aws-sdk/client-s3");
    const viaSdk = () => new S3Client({}).send(new CreateBucketCommand({ Bucket: "stray" }));
    const pointer = /Nothing can be written outside a test.*test\\.use\\(\\{ s3Seed \\}\\)/s;

    expect(() => seed("movies.jsonl")).toThrow(pointer);
    test.beforeAll(() => expect(viaSdk()).rejects.toThrow(pointer));
    test.beforeAll(({ s3 }) => expect(() => s3.createBucket("stray")).toThrow(pointer));
    test.afterAll(({ s3 }) => expect(() => s3.createBucket("stray")).toThrow(pointer));
    test("sees nothing stray", ({ s3 }) => expect(s3.buckets()).toEqual([]));`;
  const { code, output, passed } = await playwright(inlineProject({ "a.spec.js": spec }));
  expect(code, output).toBe(0);
  expect(passed).toEqual(["sees nothing stray"]);
});

test("a matcher that is not awaited fails its own test, and not the next", async () => {
  const spec = `
    const { expect, s3: definition, test } = require("@bento/playwright");
    test("forgets", ({ s3 }) => { expect(s3).toHaveBucket("posters"); });
    test("comes after", ({ s3 }) => expect(s3).not.toHaveBucket("posters"));
    test("uses the import", () => definition.createBucket("posters"));`;
  const { output, passed, errorOf } = await playwright(inlineProject({ "a.spec.js": spec }));
  expect(passed, output).toContain("comes after");
  expect(errorOf("forgets")).toMatch(/toHaveBucket\(\) was still retrying. Write "await".*a\.spec\.js:3/s);
  expect(errorOf("uses the import")).toContain("s3.createBucket was used on the imported `s3`");
});

test("the root is the config's folder, wherever the command runs", async () => {
  const project = inlineProject({
    "bento.config.yaml": "nonsense: true",
    "e2e/playwright.config.js": "module.exports = {};",
    "e2e/bento.config.yaml": "seed: { buckets: { configured: {} } }",
    "e2e/notes/a.txt": "text",
    "e2e/a.spec.js": `
      const { expect, test } = require("@bento/playwright");
      test.use({ s3Seed: "notes" });
      test("finds both", ({ s3 }) => expect(s3.buckets()).toEqual(["configured", "notes"]));`,
  });
  const { code, output } = await playwright(project, "--config=e2e/playwright.config.js");
  expect(code, output).toBe(0);
});

test("a failed test has its report attached, and a passed one has none", async () => {
  const spec = `
    const { test } = require("@bento/playwright");
    const { CreateBucketCommand } = require("@aws-sdk/client-s3");
    const create = (s3) => s3.client.send(new CreateBucketCommand({ Bucket: "posters" }));
    test("passes", ({ s3 }) => create(s3));
    test("fails", ({ s3 }) => create(s3).then(() => Promise.reject(new Error("On purpose"))));`;
  const { tests } = await playwright(inlineProject({ "a.spec.js": spec }));
  const [ofPassed, ofFailed] = tests.map(({ attachments }) =>
    attachments.find(({ name }) => name === "bento"),
  );
  expect(ofPassed).toBeUndefined();
  expect(Buffer.from(ofFailed.body, "base64").toString()).toMatch(/CreateBucket.*posters/);
});
