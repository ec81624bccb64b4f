// Usage: node scripts/setup.mjs [--light] [--browser]
// Installs the workspace and builds it, on a machine that has only Node and npm. --light installs only
// what the packages and the demo need, and --browser sees that there is a Chromium.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const cwd = fileURLToPath(new URL("..", import.meta.url));
const { values } = parseArgs({ options: { light: { type: "boolean" }, browser: { type: "boolean" } } });

function run(command) {
  // A shell finds npx on Windows too. CI=true keeps pnpm from asking questions.
  const { status } = spawnSync(command, {
    cwd,
    shell: true,
    stdio: "inherit",
    env: { ...process.env, CI: "true" },
  });
  if (status !== 0) process.exit(status ?? 1);
}

const only = values.light ? '--filter bento --filter "./packages/*" --filter ./examples/movie-search' : "";
run(
  `npx --yes pnpm@10.34.10 install ${only} --frozen-lockfile --ignore-scripts --reporter=append-only --loglevel=warn`,
);
run("node scripts/build.mjs");
if (values.browser) run("node examples/gallery/chromium.mjs");
