import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { bento as command } from "../../packages/cli/test/commands/support.js";
import { emptyFolder, inlineProject, writeFiles } from "../support/project.js";
import { runRunner } from "../support/runners.js";
import { see, startBento, useBrowser } from "./support.js";

const newPage = useBrowser();

const testFile = (tests) => `
  import { s3, seed } from "@bento/vitest";
  import { beforeAll, describe, expect, test } from "vitest";
  const objects = Object.fromEntries(Array.from({ length: 3000 }, (_, n) => [\`\${n}.txt\`, \`text \${n}\`]));
  seed({ buckets: { notes: { objects } } });
  ${tests}`;

test("failures share a large baseline, and each opens with its own state", async () => {
  const folder = inlineProject({
    "vitest.config.mjs": 'export default { test: { globalSetup: "@bento/vitest" } };',
    "notes.test.mjs": testFile(`
      test("edits", () => {
        s3.bucket("notes").write("7.txt", "edited");
        expect(s3).toHaveBucket("none");
      });
      describe("with more", () => {
        beforeAll(() => s3.bucket("notes").write("more.txt", "from the block"));
        test("deletes", () => {
          s3.bucket("notes").delete("8.txt");
          expect(s3).toHaveBucket("none");
        });
      });`),
  });
  await runRunner("vitest", folder);
  const failures = join(folder, ".bento/failures");
  const [baseline, edits, deletes, ...others] = readdirSync(failures).sort().slice(1);
  expect([baseline, others]).toEqual([expect.stringMatching(/^_baseline-/), []]);
  expect(readdirSync(join(failures, baseline, "bodies"))).toHaveLength(1);
  expect(readFileSync(join(failures, edits, "journal")).length).toBeLessThan(3000);
  expect((await command(folder, "open")).stderr).toContain("2 failed tests are saved");

  // As a download from CI.
  const download = emptyFolder();
  cpSync(failures, download, { recursive: true });
  const cat = (name, key) => command(download, `cat s3://notes/${key} --data-dir ${name}`);
  expect((await cat(edits, "7.txt")).stdout).toBe("edited");
  expect((await cat(edits, "2999.txt")).stdout).toBe("text 2999");
  expect((await cat(edits, "more.txt")).stderr).toContain("more.txt");
  expect((await cat(deletes, "7.txt")).stdout).toBe("text 7");
  expect((await cat(deletes, "more.txt")).stdout).toBe("from the block");
  expect((await command(download, `bucket create more --data-dir ${edits}`)).stderr).toContain(
    "is a saved failure that shares its baseline with others, so it cannot be written to.",
  );
  await command(download, `export copy --data-dir ${edits}`);
  expect(readdirSync(join(download, "copy"), { recursive: true }).length).toBeGreaterThan(3000);

  const bento = await startBento(["open", deletes], download);
  onTestFinished(bento.stop);
  const page = await newPage();
  await page.goto(bento.url);
  await page.getByRole("link", { name: "Changes" }).click();
  await see(page.locator(".change h3")).toHaveText([/notes\/8.txt\s*deleted/]);

  const alone = emptyFolder();
  cpSync(join(failures, edits), join(alone, edits), { recursive: true });
  expect((await command(alone, `open ${edits}`)).stderr).toContain(
    "Copy or download the whole .bento/failures folder, not one failure from it.",
  );

  writeFiles(folder, {
    "notes.test.mjs": testFile('test("passes", () => expect(s3).toHaveBucket("notes"));'),
  });
  await runRunner("vitest", folder);
  expect(readdirSync(failures)).toEqual([".gitignore"]);
});
