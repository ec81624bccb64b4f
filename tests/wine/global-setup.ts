import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { clients, install, pinned, runners } from "../install/new-user.js";
import { run, succeeds } from "../support/child.js";
import { writeFiles } from "../support/project.js";
import { packTarballs } from "../support/tarballs.js";
import { wineEnvironment as env, windowsNodeVersion } from "./environment.js";

const NEEDS = "These tests need micromamba, and Debian's wine, wine64 and binutils-mingw-w64-x86-64.";
const scratch = dirname(env.WINEPREFIX);

/** With no pipes, which Wine's background processes would inherit and hold open. */
const wine = (command) => run("sh", ["-c", `${command} </dev/null >/dev/null 2>&1`], { env });

async function installWindowsNode() {
  if (existsSync(env.WINE_NODE)) return;
  const target = ["--prefix", dirname(env.WINE_NODE), "--platform", "win-64", "--no-deps"];
  const args = ["create", "--yes", ...target, "--channel", "conda-forge", `nodejs=${windowsNodeVersion}`];
  await succeeds(run("micromamba", args, { timeout: 10 * 60_000 }));
}

/** Rust and Go binaries, such as the runners' bundler and resolver, import a function that Wine 8 lacks. */
async function addProcessPrng() {
  const library = join(env.WINEPREFIX, "drive_c/windows/system32/bcryptprimitives.dll");
  if (existsSync(library)) return;
  const exports = join(scratch, "exports.def");
  writeFileSync(exports, "EXPORTS\nProcessPrng = advapi32.SystemFunction036\n");
  await succeeds(run("x86_64-w64-mingw32-ld", ["--shared", "-e", "0", "-o", library, exports]));
}

async function startWine() {
  mkdirSync(env.WINEPREFIX);
  // It ends by itself two minutes after its last program, should this process be killed.
  await succeeds(wine("wineserver --persistent=120"));
  await succeeds(wine("wine winecfg -v win10"));
  await addProcessPrng();
}

async function installPackages(folder) {
  writeFiles(folder, { "package.json": { private: true } });
  const tarballs = Object.values(await packTarballs(folder)).map(({ path }) => path);
  const flags = ["--os=win32", "--cpu=x64", "--ignore-scripts"];
  await install(
    folder,
    ...flags,
    ...tarballs,
    ...runners,
    ...clients,
    pinned("@aws-sdk/s3-request-presigner"),
  );
}

async function tearDown() {
  // Ends every process of this run's prefix, and no other.
  await wine("wineserver --kill; wineserver --wait");
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}

/** Makes a Windows 10 prefix, and installs the packed packages and the runners' Windows binaries. */
export async function setup() {
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch);
  try {
    await installPackages(env.TEST_OTHER_VERSIONS);
    await installWindowsNode()
      .then(startWine)
      .catch((cause) => {
        throw new Error(`Could not set up Node under Wine. ${NEEDS}`, { cause });
      });
  } catch (error) {
    await tearDown();
    throw error;
  }
  return tearDown;
}
