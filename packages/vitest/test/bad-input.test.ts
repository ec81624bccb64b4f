import { expect, test } from "vitest";
import { runNode } from "../../../tests/support/child.js";
import { writeFiles } from "../../../tests/support/project.js";
import { ONE_LINE, project, runVitest } from "./support.js";

const USES_S3 = 'import { s3 } from "@bento/vitest";\n\ns3.createBucket("files");\n';

test("failures point at their file and line, and a failed run leaves nothing behind", async () => {
  const { code, output, passed, failed, errorOf, leftOver } = await runVitest(project("failing"));
  expect(code).toBe(1);
  expect(output).toMatch(/\[bento\].*nowhere\.jsonl.*?❯ missing\.test\.ts:4:1/s);
  expect(output).toMatch(/\[bento\].*broken\.jsonl:2.*?broken\.test\.ts:5:3/s);
  expect(output).not.toContain("never-read");
  expect(passed).toEqual(["a failed seed changes nothing"]);
  expect(failed).toEqual(["fails a matcher"]);
  expect(errorOf("fails a matcher")).toContain("big.bin");
  expect(leftOver).toEqual([]);
  await expect(fetch(/endpoint: (\S+)/.exec(output)[1])).rejects.toMatchObject({
    cause: { code: "ECONNREFUSED" },
  });
});

test("an unknown config key stops the run, with its line", async () => {
  const { code, output } = await runVitest(
    project({
      "vitest.config.js": ONE_LINE,
      "bento.config.yaml": "guard: true\nsead: a.jsonl\n",
      "a.test.js": USES_S3,
    }),
  );
  expect(code).toBe(1);
  expect(output).toMatch(/bento\.config\.yaml:2.*sead.*Did you mean "seed"/s);
});

test("s3 without the plugin says what to add", async () => {
  const { output } = await runVitest(project({ "a.test.js": USES_S3 }));
  expect(output).toContain(`[bento] s3.createBucket was used, but Bento is not set up for this test.
Add it to your Vitest config: test: { globalSetup: "@bento/vitest" }`);
  expect(output).toContain("a.test.js:3:");
});

test("a missing core or an old Vitest gets the command that mends it", async () => {
  const folder = project(
    { "vitest.config.js": ONE_LINE, "a.test.js": USES_S3 },
    { without: ["@bento/core"] },
  );
  expect((await runVitest(folder)).output).toMatch(/needs @bento\/core .* not installed.*npm install/s);

  const old = project({}, { without: ["vitest"] });
  writeFiles(old, { "node_modules/vitest/package.json": { name: "vitest", version: "3.1.4" } });
  const { output } = await runNode(["-e", 'import("@bento/vitest")'], { cwd: old });
  expect(output).toContain("needs vitest 3.2.0 or later, but 3.1.4 is installed");
});
