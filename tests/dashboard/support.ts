import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect as baseExpect, chromium } from "@playwright/test";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { launchOptions } from "../support/browser.js";
import { cleanEnv, repository } from "../support/child.js";

/** Waits for the page, however loaded the machine is. */
export const see = baseExpect.configure({ timeout: 60_000 });

/** Starts a `bento` command that keeps running, and gives the JSON that it prints when it is ready. */
export async function startBento(args, cwd) {
  const bin = join(repository, "packages/cli/dist/bento.js");
  const child = spawn(process.execPath, [bin, ...args, "--json"], {
    cwd,
    env: cleanEnv(),
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  for await (const line of createInterface(child.stdout)) {
    return { ...JSON.parse(line), stop: () => child.kill() && exited };
  }
  throw new Error(`bento ${args.join(" ")} ended without starting.`);
}

/** One browser for the file. The function that it returns opens a page with no cookies, for one test. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch(launchOptions());
  });
  afterAll(() => browser.close());
  return async (options) => {
    const context = await browser.newContext(options);
    context.setDefaultTimeout(60_000);
    onTestFinished(() => context.close());
    return context.newPage();
  };
}
