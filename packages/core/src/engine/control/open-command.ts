import { existsSync, realpathSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

const VIEWER = "node_modules/@bento/core/dist/open.js";

/**
 * The command that shows a saved failure. It runs the viewer that core ships, by its path: the CLI may not be
 * installed, and `npx bento` would then fetch someone else's package.
 */
export function openCommand(directory: string): string {
  const from = shellFolder();
  const node = process.versions.pnp ? "yarn node" : "node";
  return [node, ...[viewerPath(), directory].map((path) => argument(relative(from, path)))].join(" ");
}

/** A package manager runs a workspace's tests in that workspace, but the user's shell stays where it was. */
function shellFolder(): string {
  const { INIT_CWD } = process.env;
  return INIT_CWD && process.cwd().startsWith(INIT_CWD + sep) ? INIT_CWD : process.cwd();
}

/** Through the nearest link to this package, since its real path under pnpm is long and changes. */
function viewerPath(): string {
  const real = fileURLToPath(new URL("open.js", import.meta.url));
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    const linked = join(folder, VIEWER);
    if (existsSync(linked) && realpathSync(linked) === real) return linked;
    if (dirname(folder) === folder) return real;
  }
}

function argument(given: string): string {
  const path = given.replaceAll(sep, "/");
  if (/^[\w./:@+-]+$/.test(path)) return path;
  return process.platform === "win32" ? `"${path}"` : `'${path.replaceAll("'", "'\\''")}'`;
}
