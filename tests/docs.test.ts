import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));
const read = (path) => readFileSync(join(root, path), "utf8");
const topics = readdirSync(join(root, "docs"), { recursive: true })
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name.replaceAll("\\", "/")}`);
const readmesIn = (folder) =>
  readdirSync(join(root, folder))
    .map((name) => `${folder}/${name}/README.md`)
    .filter((path) => existsSync(join(root, path)));
const pages = [
  ...readdirSync(root).filter((name) => name.endsWith(".md")),
  ...topics,
  "examples/README.md",
  ...readmesIn("examples"),
  ...readmesIn("packages"),
];

/** getting-started.test.ts runs the whole files on these pages, and checks their output. */
const PASTED = /^(README|docs\/start\/(vitest|jest|playwright|node-test))\.md$/;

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

describe.each(pages)("%s", (page) => {
  const text = read(page);

  test("quotes its code from files that the tests run", () => {
    const problems = [];
    for (const [, source, output, language, block] of text.matchAll(
      /^(?: *<!-- (?:from: (\S+)|(output of the example)) -->\n+)? *```(\w*)\n(.*?)^ *```$/gms,
    )) {
      if (!source && ["sh", "mermaid"].includes(language)) continue;
      if (!source && PASTED.test(page) && (output || /^\/\/ \S+\n/.test(block))) continue;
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
  expect(topics.filter((name) => !read("README.md").includes(`(${name})`))).toEqual([]);
});

test("the examples' README lists every example", () => {
  const names = readdirSync(join(root, "examples")).filter((name) =>
    existsSync(join(root, "examples", name, "package.json")),
  );
  expect(names.filter((name) => !read("examples/README.md").includes(`(${name})`))).toEqual([]);
});

const source = readdirSync(join(root, "packages"))
  .flatMap((name) =>
    readdirSync(join(root, "packages", name, "src"), { recursive: true })
      .filter((path) => /(?<!\.test|error-codes)\.ts$/.test(path))
      .map((path) => join("packages", name, "src", path)),
  )
  .concat("scripts/check-peers.cjs")
  .map(read)
  .join("\n");

test("the page of errors lists the codes of BentoErrorCode, and Bento throws each", () => {
  const codes = read("packages/core/src/api/error-codes.ts").match(/(?<=\| ")\w+/g);
  expect(read("docs/reference/errors.md").match(/(?<=^\| `)\w+/gm)).toEqual(codes);
  expect(codes.filter((code) => !source.includes(`"${code}"`))).toEqual([]);
});

test("no error of Bento's is made without a code", () => {
  const calls = source.match(/new BentoError\(.*?\);$/gms);
  // The handle rebuilds the server's errors from their details.
  expect(calls.filter((call) => !/\bcode\b|, details\)/.test(call))).toEqual([]);
});

test("the troubleshooting page quotes messages that Bento has", () => {
  const symptoms = read("docs/guides/troubleshooting.md")
    .match(/^\|[^|]*/gm)
    .join("");
  const messages = Array.from(symptoms.matchAll(/`([^`]*)`/g), ([, text]) => text).filter(
    // Single words are codes and names. "Invalid URL" is Node's.
    (text) => text.includes(" ") && text !== "Invalid URL",
  );
  expect(messages.length).toBeGreaterThan(10);
  expect(messages.filter((text) => !source.includes(text))).toEqual([]);
});
