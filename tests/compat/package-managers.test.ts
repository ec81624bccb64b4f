import { createHash } from "node:crypto";
import { cpSync, readFileSync, realpathSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { pinned } from "../install/new-user.js";
import { succeeds } from "../support/child.js";
import { emptyFolder, writeFiles } from "../support/project.js";
import { runRunner } from "../support/runners.js";
import { tarballs } from "./install.js";
import { installPackageManager } from "./install-package-manager.js";
import { packageManagers } from "./package-managers.js";

const ONE_WORKER = { vitest: "--maxWorkers=1", jest: "--runInBand", playwright: "--workers=1" };
const PACKAGES = { vitest: "vitest", jest: "jest", playwright: "@playwright/test" };
/** pnpm fails on any install script that it has no setting for. Jest has some, and Bento must add none. */
const WITHOUT_JESTS_SCRIPTS = 'allowBuilds: { "@parcel/watcher": false, unrs-resolver: false }';
/** Differs from the workspace's own, for a monorepo that has two. */
const OLDER_SDK = "3.901.0";

const copy = (source, target) =>
  cpSync(fileURLToPath(new URL(source, import.meta.url)), target, { recursive: true });

/** Copies tarballs into the project, as the docs advise, and returns their relative paths. */
function vendor(project, ...names) {
  return tarballs(...names).map((path) => {
    // Yarn 1 caches a tarball by its path, and would install that of an earlier build.
    const hash = createHash("sha256").update(readFileSync(path)).digest("hex").slice(0, 12);
    const copied = `./vendor/${hash}/${basename(path)}`;
    cpSync(path, join(project, copied));
    return copied;
  });
}

/** Runs the isolation scenario through a script of package.json, and expects `copies` of it to pass. */
async function expectIsolation(
  manager,
  runner,
  project,
  { scenarios = project, copies = 1, separator = [] },
) {
  const { code, output, passed } = await runRunner(runner, project, {
    args: [ONE_WORKER[runner]],
    env: { SCENARIO: join(scenarios, "scenarios", "isolation.js") },
    launch: (args, options) => manager(["run", `test:${runner}`, ...separator, ...args], options),
  });
  expect(code, output).toBe(0);
  expect(passed.filter((title) => title === passed[0]).length, output).toBe(2 * copies);
}

const scripts = {
  "test:vitest": "vitest",
  "test:jest": "jest",
  "test:playwright": "playwright",
  server: "node server.mjs",
  command: "bento run -- node -p process.env.AWS_ENDPOINT_URL_S3",
};

test.for(packageManagers)(
  "$name installs the tarballs with no extra setting, and they work",
  async (which) => {
    const manager = await installPackageManager(which);
    const cwd = emptyFolder();
    copy("../scenarios/projects", cwd);
    copy("projects/package-manager", cwd);
    writeFiles(cwd, { "package.json": { name: "app", private: true, scripts } });
    if (which.name === "pnpm") writeFiles(cwd, { "pnpm-workspace.yaml": WITHOUT_JESTS_SCRIPTS });
    const others = [...which.runners.map((runner) => PACKAGES[runner]), "@aws-sdk/client-s3"].map(pinned);
    const bento = vendor(cwd, "core", "cli", ...which.runners);
    await succeeds(manager(["add", "-D", ...bento, ...others], { cwd }));

    const separator = which.command === "npm" ? ["--"] : [];
    for (const runner of which.runners) await expectIsolation(manager, runner, cwd, { separator });
    expect((await succeeds(manager(["run", "server"], { cwd }))).stdout).toContain(
      "Nearest: 7. USearch: true.",
    );
    expect((await succeeds(manager(["run", "command"], { cwd }))).stdout).toMatch(
      /^http:\/\/127\.0\.0\.1:\d{2,}$/m,
    );
  },
);

test("a pnpm monorepo works with two copies of each plugin", async () => {
  const pnpm = await installPackageManager(packageManagers.find(({ name }) => name === "pnpm"));
  const cwd = emptyFolder();
  const bento = vendor(cwd, "core", "vitest", "jest").map((path) => join(cwd, path));
  writeFiles(cwd, {
    "package.json": { name: "monorepo", private: true, scripts },
    "pnpm-workspace.yaml": `packages: [apps/*]\n${WITHOUT_JESTS_SCRIPTS}`,
    "vitest.config.mjs": 'export default { test: { globalSetup: "@bento/vitest", projects: ["apps/*"] } };',
    "jest.config.js": 'module.exports = { projects: ["<rootDir>/apps/*"], testTimeout: 120_000 };',
  });
  const sdks = {
    ".": pinned("@aws-sdk/client-s3"),
    "apps/new": pinned("@aws-sdk/client-s3"),
    "apps/old": `@aws-sdk/client-s3@${OLDER_SDK}`,
  };
  for (const [folder, sdk] of Object.entries(sdks)) {
    if (folder !== ".") {
      copy("../scenarios/projects", join(cwd, folder));
      writeFiles(cwd, { [`${folder}/package.json`]: { name: basename(folder), private: true } });
    }
    const args = [
      "add",
      "-D",
      ...(folder === "." ? ["-w"] : []),
      ...bento,
      ...["vitest", "jest"].map(pinned),
      sdk,
    ];
    await succeeds(pnpm(args, { cwd: join(cwd, folder) }));
  }
  for (const runner of ["vitest", "jest"]) {
    const copies = ["new", "old"].map((app) =>
      realpathSync(join(cwd, "apps", app, "node_modules/@bento", runner)),
    );
    expect(new Set(copies).size).toBe(2);
    await expectIsolation(pnpm, runner, cwd, { scenarios: join(cwd, "apps", "old"), copies: 2 });
  }
});
