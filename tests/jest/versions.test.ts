// What depends on Jest's internals, and so on its version.
import { expect, test } from "vitest";
import { inlineProject, sampleProject } from "../support/project.js";
import { runRunner } from "../support/runners.js";

const jest = (project, ...args) =>
  runRunner("jest", project, { args: ["--runInBand", "--transform={}", "--testTimeout=120000", ...args] });

test("concurrent tests wait for their block's baseline in any order, and keep to maxConcurrency", async () => {
  const project = sampleProject(new URL("projects/concurrent", import.meta.url));
  const { output, passed, failed, errorOf } = await jest(project, "--randomize", "--seed=3");
  expect(failed, output).toEqual(["fails"]);
  expect(passed).toHaveLength(12);
  expect(errorOf("fails")).toMatch(/On purpose.*files\/evidence/s);
});

test("--detectLeaks passes, with or without the handle and the SDK", async () => {
  const { code, output, passed } = await jest(
    inlineProject({
      "jest.config.json": { testEnvironment: "@bento/jest" },
      "empty.test.js": 'test("empty", () => {});',
      "handle.test.js": `
        const { s3 } = require("@bento/jest");
        const files = s3.createBucket("files");
        describe("a block", () => {
          files.write("a", "text");
          test("handle", async () => {
            s3.on("ObjectCreated", () => {});
            files.write("b", "text");
            await s3.settled();
            expect(files).toHaveKeys(["a", "b"]);
          });
        });`,
      "sdk.test.js": `
        const { S3 } = require("@aws-sdk/client-s3");
        test("sdk", async () => {
          const client = new S3({});
          await client.createBucket({ Bucket: "files" });
          client.destroy();
        });`,
    }),
    "--detectLeaks",
  );
  expect(code, output).toBe(0);
  expect(passed).toHaveLength(3);
});

test("a Jest that no longer says when a test starts runs no test unisolated", async () => {
  const { code, output } = await jest(
    inlineProject({
      "jest.config.json": { testEnvironment: "./environment.js" },
      "environment.js": `
        module.exports = class extends require("@bento/jest").default {
          constructor(...args) {
            super(...args);
            const handle = this.handleTestEvent;
            this.handleTestEvent = (event, state) => event.name === "test_started" ? undefined : handle(event, state);
          }
        };`,
      "a.test.js": 'test("never runs", () => console.log("It " + "ran"));',
    }),
  );
  expect(code).toBe(1);
  expect(output).toContain(
    "Bento cannot isolate tests on this version of Jest, which lacks the test_started event.",
  );
  expect(output).not.toContain("It ran");
});
