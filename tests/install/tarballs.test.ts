import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repository } from "../support/child.js";
import { emptyFolder, writeFiles } from "../support/project.js";
import { packTarballs } from "../support/tarballs.js";
import { typeErrors } from "../support/type-check.js";
import {
  clients,
  expectEverythingToWork,
  install,
  newProject,
  pinned,
  runners,
  timeout,
} from "./new-user.js";

/** A module that imports every entry of these packages. */
function importing(...names) {
  const entries = names.flatMap((name) => {
    const { exports } = JSON.parse(readFileSync(join(repository, "packages", name, "package.json"), "utf8"));
    return Object.keys(exports)
      .filter((path) => exports[path].import)
      .map((path) => `@bento/${name}${path.slice(1)}`);
  });
  return entries.map((entry, place) => `export * as entry${place} from "${entry}";`).join("\n");
}

test("the tarballs install into an empty folder, and work there", { timeout }, async () => {
  const tarballs = Object.values(await packTarballs(emptyFolder())).map(({ path }) => path);
  const project = newProject();
  await install(project, ...tarballs, pinned("@types/node"));

  // None of the optional peers is there yet.
  writeFiles(project, { "bare.mts": importing("core", "jest"), "bare.cts": importing("core", "jest") });
  expect(await typeErrors(project, ["bare.mts", "bare.cts"])).toBe("");

  await install(project, ...runners, ...clients);
  await expectEverythingToWork(project);

  writeFiles(project, { "all.mts": importing("core", "vitest", "jest", "playwright") });
  const errors = await typeErrors(project, ["all.mts"]);
  expect(errors.split("\n").filter((line) => /^(all\.mts|node_modules\/@bento)/.test(line))).toEqual([]);
});
