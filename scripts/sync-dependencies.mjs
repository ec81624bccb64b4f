// npm installs only the root manifest's dependencies from a git URL, so the root repeats those of
// every package. This rewrites that list; with --check it fails if the list is out of date.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const at = (path) => new URL(`../${path}`, import.meta.url);
const read = (path) => JSON.parse(readFileSync(at(path), "utf8"));
const sorted = (entries) => Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));

const names = readdirSync(at("packages"));
const listed = (field) =>
  names.flatMap((name) => Object.entries(read(`packages/${name}/package.json`)[field] ?? {}));
const root = read("package.json");
const synced = {
  ...root,
  dependencies: sorted([
    ...names.map((name) => [`@bento/${name}`, `file:packages/${name}`]),
    ...listed("dependencies"),
  ]),
};

if (!process.argv.includes("--check")) {
  writeFileSync(at("package.json"), `${JSON.stringify(synced, null, 2)}\n`);
} else if (JSON.stringify(synced) !== JSON.stringify(root)) {
  console.error("package.json lacks a package's dependency. Run: node scripts/sync-dependencies.mjs");
  process.exitCode = 1;
}
