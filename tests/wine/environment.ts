import { realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cache } from "../compat/node.js";

export const windowsNodeVersion = "22.22.2";

const nodeFolder = join(cache, `node-${windowsNodeVersion}-windows`);
const scratch = join(realpathSync(tmpdir()), `wine-run-${process.pid}`);
const packages = join(scratch, "packages");

/** The variables of a run. Each has a Wine prefix, and so a wineserver, of its own. */
export const wineEnvironment = {
  WINEPREFIX: join(scratch, "prefix"),
  WINEDEBUG: "-all",
  // No offer to install Mono or Gecko, no desktop entries, and no debugger that waits after a crash.
  WINEDLLOVERRIDES: "mscoree,mshtml,winemenubuilder.exe,winedbg.exe=",
  WINEPATH: `Z:${nodeFolder.replaceAll("/", "\\")}`,
  WINE_NODE: join(nodeFolder, "node.exe"),
  WINE_PACKAGES: packages,
  // Wine reads file names and arguments in the locale's encoding.
  LC_ALL: "C.UTF-8",
  TEST_OTHER_NODE: fileURLToPath(new URL("node.sh", import.meta.url)),
  TEST_OTHER_VERSIONS: packages,
};
