// Finds a Chromium for Playwright to drive. Run as a script, it installs one if there is none.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const require = createRequire(import.meta.url);
const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

/** Looks in the BENTO_CHROMIUM variable, then on PATH, then in Playwright's own cache. */
export function findChromium(env = process.env) {
  if (env.BENTO_CHROMIUM) {
    if (existsSync(env.BENTO_CHROMIUM)) return env.BENTO_CHROMIUM;
    throw new Error(`BENTO_CHROMIUM names ${env.BENTO_CHROMIUM}, which does not exist. Correct or unset it.`);
  }
  const suffix = process.platform === "win32" ? ".exe" : "";
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name + suffix)));
  return onPath.find(existsSync) ?? [require("@playwright/test").chromium.executablePath()].find(existsSync);
}

/** For `chromium.launch()` and `use.launchOptions`. The flags keep the browser off the network. */
export function launchOptions() {
  return {
    executablePath: findChromium(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  };
}

/** Root on Debian, as in most CI containers, gets the package: it brings the libraries that a download lacks. */
function installCommands() {
  const isDebian =
    existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));
  if (isDebian && process.getuid() === 0) {
    return [
      ["apt-get", "update", "-qq"],
      ["apt-get", "install", "-qq", "--yes", "--no-install-recommends", "chromium"],
    ];
  }
  return [[process.execPath, require.resolve("@playwright/test/cli"), "install", "chromium"]];
}

export function ensureChromium() {
  if (findChromium()) return;
  console.log("No Chromium was found, so one is being installed.");
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  for (const [program, ...args] of installCommands()) spawnSync(program, args, { stdio: "inherit", env });
  if (!findChromium()) {
    throw new Error("Could not install Chromium. Install it or Chrome, and put its path in BENTO_CHROMIUM.");
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) ensureChromium();
