import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { repository } from "./child.js";

/** Under `npm run test:compat`, the folder where other versions of the runners are installed. */
export const otherVersions = process.env.TEST_OTHER_VERSIONS;

/** The major and minor version of a package that the sample projects see, as in `[4, 1]`. */
export function versionOf(name) {
  const manifest = join(otherVersions ?? join(repository, "tests"), "node_modules", name, "package.json");
  return JSON.parse(readFileSync(manifest, "utf8")).version.split(".", 2).map(Number);
}

/** An empty folder outside the checkout, removed when the test ends. Its name has a space, as users' do. */
export function emptyFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "sample project-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** Writes `{ path: text }` below `folder`. A value that is no string is written as JSON. */
export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), typeof content === "string" ? content : JSON.stringify(content));
  }
}

/** A project of these files that sees the packages installed for tests/, for the length of a test. */
export function inlineProject(files, packagesOf = "tests") {
  const folder = emptyFolder();
  const installed = otherVersions ?? join(repository, packagesOf);
  symlinkSync(join(installed, "node_modules"), join(folder, "node_modules"), "junction");
  writeFiles(folder, { "package.json": { private: true }, ...files });
  return folder;
}

/** The same, from a copy of the sample project at `url`, so that runs leave nothing in the checkout. */
export function sampleProject(url, files = {}, packagesOf = "tests") {
  const folder = inlineProject({}, packagesOf);
  cpSync(fileURLToPath(url), folder, { recursive: true });
  writeFiles(folder, files);
  return folder;
}
