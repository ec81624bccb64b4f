// Usage: node scripts/setup.mjs [--browser]
// Installs the workspace and builds it, on a machine that has only Node and npm.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const cwd = fileURLToPath(new URL("..", import.meta.url));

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

run(
  "npx --yes pnpm@10.34.10 install --frozen-lockfile --ignore-scripts --reporter=append-only --loglevel=warn",
);
run("node scripts/build.mjs");
if (process.argv.includes("--browser")) run("node examples/gallery/chromium.mjs");
