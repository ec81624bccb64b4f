import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { isRunning } from "../../packages/core/src/support/processes.js";
import { launchOptions } from "../support/browser.js";
import { sampleProject } from "../support/project.js";
import { runRunner } from "../support/runners.js";

const sample = (name, files) => sampleProject(new URL(`projects/${name}`, import.meta.url), files);
const playwright = (project, args, env) =>
  runRunner("playwright", project, { args: ["--timeout=120000", ...args], env });

test("each worker has its own app, whose whole process tree is stopped", async () => {
  const project = sample("app");
  const { code, output, passed } = await playwright(project, ["--workers=2"]);
  expect(code, output).toBe(0);
  expect(passed).toHaveLength(5);

  const pids = readFileSync(join(project, "pids.txt"), "utf8").trim().split(" ").map(Number);
  expect(pids).toHaveLength(3);
  await vi.waitFor(() => expect(pids.filter(isRunning)).toEqual([]), { timeout: 60_000 });
});

test("an app that dies fails the test with its output, and the next test gets a new one", async () => {
  const spec = `
    const { expect, test } = require("@bento/playwright");
    test("kills it", ({ request }) => request.post("/crash"));
    test("comes after", async ({ request }) => expect(await request.get("/")).toBeOK());`;
  const { passed, errorOf } = await playwright(sample("app", { "crash.spec.js": spec }), [
    "crash",
    "--workers=1",
  ]);
  expect(passed).toEqual(["comes after"]);
  expect(errorOf("kills it")).toMatch(
    /The app \(node server\.js\) exited with code 3 while the tests were using it\.\nIts output:\n.*Out of film/s,
  );
});

test("the app's address replaces that of a configured baseURL, and keeps its path", async () => {
  const spec = `
    const { expect, test } = require("@bento/playwright");
    test("has both", ({ baseURL }) => expect(baseURL).toMatch(/^http:..127.0.0.1:[0-9]{4,}.shop.$/));`;
  const config =
    'module.exports = { use: { baseURL: "http://localhost:1/shop/", app: { command: "node server.js" } } };';
  const files = { "base.spec.js": spec, "playwright.config.js": config };
  const { output, passed } = await playwright(sample("app", files), ["base.spec"]);
  expect(passed, output).toEqual(["has both"]);
});

test("the lone fixture refuses use.app, which it cannot serve", async () => {
  const spec = `
    const test = require("@playwright/test").test.extend({ s3: require("@bento/playwright").s3 });
    test("lone", () => {});`;
  const { errorOf } = await playwright(sample("app", { "lone.spec.js": spec }), ["lone"]);
  expect(errorOf("lone")).toContain("`use.app` is set, but the `s3` fixture alone cannot start an app.");
});

test("a storageState follows the app to each worker's port", async () => {
  const { code, output, passed } = await playwright(sample("signed-in"), ["--workers=1"], {
    LAUNCH_OPTIONS: JSON.stringify(launchOptions()),
  });
  expect(code, output).toBe(0);
  expect(passed).toHaveLength(6);
});
