import { expect, test } from "vitest";
import { launchOptions } from "../support/browser.js";
import { sampleProject } from "../support/project.js";
import { runOffline } from "./support.js";

test("under urls: aws a page reaches Bento at AWS's addresses, with CORS in force", async () => {
  const launch = launchOptions();
  launch.args.push("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
  const project = sampleProject(new URL("projects/browser", import.meta.url));
  const { code, output, passed, attempts } = await runOffline("playwright", project, {
    env: { LAUNCH_OPTIONS: JSON.stringify(launch) },
  });
  expect(code, output).toBe(0);
  expect([passed.length, attempts]).toEqual([2, []]);
});
