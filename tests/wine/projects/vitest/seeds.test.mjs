import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { startServer } from "@bento/core";
import { s3, seed } from "@bento/vitest";
import { expect, onTestFinished, test } from "vitest";
import { folderOf } from "./support.mjs";

const FILES = {
  "site\\index.html": "<p>Home</p>",
  "site\\img\\é 1.png": "PNG",
  "docs\\guides\\reset.md": "Hold the button to reset the router.\r\n",
  "rows\\films.jsonl": '\uFEFF{"id":"jaws","text":"a shark"}\r\n{"id":"alien","text":"in space"}\r\n',
  "all.yaml":
    "buckets:\r\n  site:\r\n    dir: site\r\nindexes:\r\n  films:\r\n    from: rows\\films.jsonl\r\n",
};
const near = folderOf(FILES, process.cwd());
const far = folderOf(FILES);

test("this is Windows", () => {
  expect([process.platform, near.slice(0, 3), far.slice(0, 3)]).toEqual(["win32", "Z:\\", "C:\\"]);
});

test.for([
  ["a relative path with backslashes", `.\\${basename(near)}\\`],
  ["a relative path with slashes", `${basename(near)}/`],
  ["a drive letter in lower case", `z${near.slice(1)}\\`],
  ["another drive", `${far}\\`],
  ["an extended-length path", `\\\\?\\${far}\\`],
])("seeds from %s, and every key has slashes", ([, folder]) => {
  seed(`${folder}site\\`);
  seed(`${folder}docs`, { index: "docs" });
  seed(`${folder}rows\\films.jsonl`);
  expect(s3.bucket("site")).toHaveKeys(["img/é 1.png", "index.html"]);
  expect(s3.index("docs").list()).toEqual(["guides/reset.md#0"]);
  expect(s3.index("films").query("shark")).toRankFirst("jaws");
});

test("a manifest's paths are relative to it, with either separator", () => {
  seed(join(far, "all.yaml"));
  expect(s3).toHaveObject("site/img/é 1.png", { body: "PNG" });
  expect(s3.index("films")).toHaveVectorCount(2);
});

test("an embedder on another drive answers, and USearch searches a large index", async () => {
  const embed = join(far, "embed.ts");
  writeFileSync(embed, "export default (texts: string[]) => texts.map(() => new Array(1024).fill(7));");
  const server = await startServer({ embed });
  onTestFinished(() => server.stop());
  const index = server.s3.createIndex("points", { dimension: 1024, metric: "euclidean" });
  index.put(Array.from({ length: 600 }, (_, n) => ({ key: `${n}`, vector: new Array(1024).fill(n) })));
  expect(index.query("seven")).toRankFirst("7");
  // A server whose USearch does not load gives the same answer. process.report would show it, but crashes Wine.
  const core = createRequire(import.meta.url).resolve("@bento/core");
  expect(createRequire(core)("#usearch").exactSearch).toBeTypeOf("function");
});
