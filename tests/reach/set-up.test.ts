import { expect, test } from "vitest";
import { inlineProject, sampleProject } from "../support/project.js";
import { runOffline } from "./support.js";

const sample = (files) => sampleProject(new URL("projects/set-up", import.meta.url), files);

test.for([
  ["vitest", 4, "--maxWorkers=2"],
  ["jest", 4, "--maxWorkers=2"],
  ["playwright", 6, "--workers=1"],
])("under %s, what the global set-up writes is every test's baseline", async ([runner, count, workers]) => {
  const { code, output, passed, attempts } = await runOffline(runner, sample(), { args: [workers] });
  expect(code, output).toBe(0);
  expect([passed.length, attempts]).toEqual([count, []]);
  expect(output).toContain("The teardown sees handle,large.");
  const warnings = output.match(/\[bento\].*\n.*/g) ?? [];
  expect(warnings).toEqual(
    runner === "vitest"
      ? [
          "[bento] vitest/too-early.mjs imports an AWS client, but runs without Bento, so it uses your own keys and endpoint.\n" +
            'To have Bento serve it, put "@bento/vitest" ahead of it in the same globalSetup list.',
        ]
      : [],
  );
});

test("Jest's preset stops a globalSetup that is not wrapped", async () => {
  const project = sample({ "jest/global-setup.js": 'module.exports = require("../app.cjs").createBucket;' });
  const { code, output } = await runOffline("jest", project, { env: { AWS_REGION: "us-east-1" } });
  expect(code).toBe(1);
  expect(output).toContain(
    "[bento] Stopped a request to S3 at 127.0.0.1, made before Bento was set up.\n" +
      'To have Bento serve Jest\'s globalSetup or globalTeardown, wrap its function: defineGlobalSetup(async () => { … }), from "@bento/jest".',
  );
});

test("without the preset, Jest's globalSetup and a docblock are named as the cause", async () => {
  const project = inlineProject({
    "jest.config.js":
      'module.exports = { testEnvironment: "@bento/jest", globalSetup: "./own.js", transform: {} };',
    "own.js": 'module.exports = () => {}; exports.client = () => require("@aws-sdk/client-s3");',
    "plain.test.js": 'test("plain", () => {});',
    "docblock.test.js":
      '/** @jest-environment node */\ntest("docblock", () => require("@bento/jest").s3.buckets());',
  });
  const { output, errorOf } = await runOffline("jest", project, { args: ["--runInBand"] });
  expect(output).toContain("[bento] own.js imports an AWS client, but runs without Bento");
  expect(errorOf("docblock")).toContain(
    "This file's docblock has \"@jest-environment node\", which takes the place of the config's testEnvironment. " +
      'Name @bento/jest there, or set testRunner: "@bento/jest/runner", which adds Bento to any environment.',
  );
});

test("Playwright's plain webServer, and a globalSetup without Bento, get a warning", async () => {
  const project = inlineProject({
    "playwright.config.js": `module.exports = {
      globalSetup: "./own.js",
      webServer: [{ command: "node idle.js site", env: { BENTO_IGNORE: "1" } }, { command: "node idle.js api" }],
    };`,
    "idle.js": "setTimeout(() => {}, 120_000);",
    "own.js": 'module.exports = () => {}; exports.client = () => require("aws-sdk");',
    "a.spec.js": 'require("@bento/playwright").test("passes", () => {});',
  });
  const { code, output } = await runOffline("playwright", project);
  expect(code, output).toBe(0);
  expect(output).toContain(
    '[bento] The webServer "node idle.js api" starts before Bento, so its S3 calls go wherever your own keys and endpoint lead.\n' +
      'Move it to use.app, which starts one for each worker, or wrap it in sharedWebServer(). If it makes no S3 calls, give it env: { BENTO_IGNORE: "1" }.',
  );
  expect(output).toContain('To have Bento serve it, start the globalSetup list with "@bento/playwright".');
});
