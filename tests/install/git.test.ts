import { cpSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "vitest";
import { repository, run, succeeds } from "../support/child.js";
import { emptyFolder } from "../support/project.js";
import { clients, expectEverythingToWork, install, newProject, runners, timeout } from "./new-user.js";

const UNTRACKED = new Set([".git", ".bento", "node_modules", "dist", "test-results"]);

/** A repository of the working tree as it is now, committed or not. */
async function snapshotOfCheckout() {
  const cwd = emptyFolder();
  cpSync(repository, cwd, { recursive: true, filter: (path) => !UNTRACKED.has(basename(path)) });
  const settings = ["user.name=Bento", "user.email=bento@example.invalid", "commit.gpgsign=false"];
  const git = (...args) =>
    succeeds(run("git", [...settings.flatMap((one) => ["-c", one]), ...args], { cwd }));
  await git("init");
  await git("add", "--all");
  await git("commit", "--message=Snapshot");
  return `git+${pathToFileURL(cwd)}`;
}

test("a git URL installs into an empty folder, and works there", { timeout }, async () => {
  const project = newProject();
  await install(project, await snapshotOfCheckout(), ...runners, ...clients);
  await expectEverythingToWork(project);
});
