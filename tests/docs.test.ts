import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));
const read = (path) => readFileSync(join(root, path), "utf8");
const topics = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));

/** The first line of `block` that `source` lacks, taking lines in order and ignoring indentation. */
function missingLine(block, source) {
  let from = 0;
  for (const line of block.split("\n").map((each) => each.trim())) {
    from = source.indexOf(line, from);
    if (from < 0) return line;
    from += line.length;
  }
  return undefined;
}

function anchorsOf(text) {
  return Array.from(text.matchAll(/^#+ (.*)$/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

describe.each(["README.md", "examples/README.md", ...topics.map((name) => `docs/${name}`)])("%s", (page) => {
  const text = read(page);

  test("quotes its code from files that the tests run", () => {
    const problems = [];
    for (const [, source, language, block] of text.matchAll(
      /^(?: *<!-- from: (\S+) -->\n+)? *```(\w*)\n(.*?)^ *```$/gms,
    )) {
      if (!source && language === "sh") continue;
      const missing = source ? missingLine(block, read(source)) : block.split("\n")[0];
      if (missing !== undefined) problems.push(`${source ?? "no <!-- from: --> comment"}: ${missing}`);
    }
    expect(problems).toEqual([]);
  });

  test("links only to files and headings that exist", () => {
    const prose = text.replace(/```.*?```|`[^`\n]*`/gs, "");
    const broken = Array.from(prose.matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)).filter(
      ([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(join(root, target)) || (anchor && !anchorsOf(read(target)).includes(anchor));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test("the README lists every page of the docs", () => {
  expect(topics.filter((name) => !read("README.md").includes(`(docs/${name})`))).toEqual([]);
});

test("the examples' README lists every example", () => {
  const names = readdirSync(join(root, "examples")).filter((name) =>
    existsSync(join(root, "examples", name, "package.json")),
  );
  expect(names.filter((name) => !read("examples/README.md").includes(`(${name})`))).toEqual([]);
});
