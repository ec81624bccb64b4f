import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { crc32, deflateSync } from "node:zlib";
import { expect as baseExpect, chromium } from "@playwright/test";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchOptions } from "../support/browser.js";
import { cleanEnv, repository } from "../support/child.js";

/** Waits for the page, however loaded the machine is. */
export const see = baseExpect.configure({ timeout: 60_000 });

/** Starts a `bento` command that keeps running, and gives the JSON that it prints when it is ready. */
export async function startBento(args, cwd, bin = join(repository, "packages/cli/dist/bento.js")) {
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

/** Checks that the page fits a phone and a desktop. Set `BENTO_SCREENSHOTS` to a folder to keep pictures of both. */
export async function checkLayout(page, name) {
  for (const width of [390, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    expect(await page.evaluate("document.documentElement.scrollWidth"), name).toBeLessThanOrEqual(width);
    const folder = process.env.BENTO_SCREENSHOTS;
    if (folder) await page.screenshot({ path: join(folder, `${name}-${width}.png`), fullPage: true });
  }
}

/** A real PNG of one colour. */
export function png(width, colour) {
  const chunk = (type, data) => {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    bytes.writeUInt32BE(data.length);
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  };
  const rows = Array(width).fill([0, ...Array(width).fill(colour).flat()]);
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", Buffer.from([0, 0, 0, width, 0, 0, 0, width, 8, 2, 0, 0, 0])),
    chunk("IDAT", deflateSync(Buffer.from(rows.flat()))),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}
