// Usage: node scripts/release.mjs VERSION
// Gives every package this version, in the manifests and in the docs' install commands, and packs them.
import { execSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const [version = ""] = process.argv.slice(2);
if (!/^\d+\.\d+\.\d+(?:-[\w.]+)?$/.test(version)) {
  console.error("Give the new version, as in: npm run release -- 1.2.3");
  process.exit(2);
}

function inFolders(parent, name) {
  return readdirSync(join(root, parent)).map((folder) => join(parent, folder, name));
}

function rewrite(paths, pattern, replacement) {
  for (const path of paths.map((each) => join(root, each)).filter(existsSync)) {
    writeFileSync(path, readFileSync(path, "utf8").replace(pattern, replacement));
  }
}

const own = ["package.json", ...inFolders("packages", "package.json")];
const users = [
  ...inFolders("examples", "package.json"),
  ...inFolders("tests", "package.json"),
  "tests/package.json",
  "bench/package.json",
];
const pages = readdirSync(join(root, "docs"), { recursive: true }).filter((name) => name.endsWith(".md"));

rewrite(own, /^( {2}"version": ")[^"]+/m, `$1${version}`);
rewrite([...own, ...users], /("@bento\/\w+": ")\d[^"]*/g, `$1${version}`);
rewrite(
  ["README.md", ...inFolders("packages", "README.md"), ...pages.map((name) => join("docs", name))],
  /(bento-[a-z]+-)\d[\w.-]*\.tgz/g,
  `$1${version}.tgz`,
);
execSync("npm run tarballs", { cwd: root, stdio: "inherit" });
