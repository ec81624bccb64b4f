import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repository } from "./support/child.js";
import { inlineProject } from "./support/project.js";
import { runRunner } from "./support/runners.js";

const COMMANDS = {
  vitest: "npx vitest run",
  jest: "npx jest",
  playwright: "npx playwright test",
  node: "node --test",
};

/** The page's text, and the code blocks that start with a `// path` comment, as `{ path: code }`. */
function readPage(page) {
  const text = readFileSync(join(repository, page), "utf8");
  const blocks = text.matchAll(/^```\w+\n(\/\/ (\S+)\n.*?)^```$/gms);
  return { text, files: Object.fromEntries(Array.from(blocks, ([, code, path]) => [path, code])) };
}

/** The packages that the files import but the page does not install. The workspace's own would hide them. */
function notInstalled({ text, files }) {
  const installed = Array.from(text.matchAll(/^npm install (.*)$/gm))
    .flatMap(([, words]) => words.split(" "))
    .map((word) => word.replace(/^\.\/vendor\/bento-(\w+)-.*\.tgz$/, "@bento/$1"));
  const imports = Object.values(files)
    .join("\n")
    .matchAll(/(?:from |require\()"(?!\.|node:)((?:@[\w-]+\/)?[\w-]+)/g);
  return ["@bento/core", ...Array.from(imports, ([, name]) => name)].filter(
    (name) => !installed.includes(name),
  );
}

test.for([
  ["vitest.md", "vitest", 3],
  ["jest.md", "jest", 3],
  ["playwright.md", "playwright", 2],
  ["node-test.md", "node", 2],
])("docs/start/%s, pasted into an empty folder, ends in passing tests", async ([name, runner, count]) => {
  const page = readPage(`docs/start/${name}`);
  expect(notInstalled(page)).toEqual([]);
  expect(page.text).toContain(`\n${COMMANDS[runner]}\n`);

  const { code, output, passed } = await runRunner(runner, inlineProject(page.files));
  expect(code, output).toBe(0);
  expect(passed).toHaveLength(count);
});

test("the README's example passes, and with a typo fails as the README shows", async () => {
  const page = readPage("README.md");
  expect(notInstalled(page)).toEqual([]);
  expect(page.text).toContain(COMMANDS.vitest);
  const withTypo = page.files["posters.test.ts"]
    .replace('uploadPoster("alien"', 'uploadPoster("Alien"')
    .replaceAll('test("', 'test("typo: ');

  const cwd = inlineProject({ ...page.files, "typo.test.ts": withTypo });
  const { output, passed, failed } = await runRunner("vitest", cwd);
  expect(failed, output).toEqual(["typo: stores the poster"]);
  expect(passed.filter((title) => !title.startsWith("typo: "))).toHaveLength(2);
  expect(output).toContain(/<!-- output of the example -->\n```text\n(.*?)```/s.exec(page.text)[1]);
});
