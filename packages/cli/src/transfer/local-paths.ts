import { existsSync, lstatSync, mkdirSync, realpathSync, rmdirSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { bentoError } from "@bento/core/internal";

// Windows reads these as separators, drives, streams or devices, and drops a last dot or space.
const NOT_ON_WINDOWS = /[\\:*?"<>|]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** Where a key goes below `root`. Undefined if no file could have that name there, and only there. */
export function pathBelow(
  root: string,
  name: string,
  platform: string = process.platform,
): string | undefined {
  const names = name.replace(/\/$/, "").split("/");
  const isUnsafe = (part: string): boolean =>
    ["", ".", ".."].includes(part) ||
    part.includes("\0") ||
    (platform === "win32" && NOT_ON_WINDOWS.test(part));
  return name !== "" && names.some(isUnsafe) ? undefined : join(root, ...names);
}

/** The path with links followed, as far as it exists. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  if (existsSync(absolute)) return realpathSync.native(absolute);
  return dirname(absolute) === absolute ? absolute : join(realPath(dirname(absolute)), basename(absolute));
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** Makes `folder`, unless a link would lead it out of `root`. */
export function makeFolderInside(root: string | undefined, folder: string): void {
  if (root !== undefined && !isInside(realPath(root), realPath(folder))) {
    throw bentoError(
      "TransferFailed",
      `${folder} is a link that leads out of ${root}, so nothing is written there.`,
    );
  }
  try {
    mkdirSync(folder, { recursive: true });
  } catch (cause) {
    if (!["EEXIST", "ENOTDIR"].includes((cause as NodeJS.ErrnoException).code ?? "")) throw cause;
    throw bentoError(
      "TransferFailed",
      `It needs the folder ${folder}, and a file is in the way. Choose another target.`,
      {
        cause,
      },
    );
  }
}

/** Removes up to `levels` folders, from `folder` upward, for as long as they are empty. */
export function removeEmptyFolders(folder: string, levels: number): void {
  try {
    for (let path = folder, left = levels; left > 0; path = dirname(path), left--) rmdirSync(path);
  } catch {
    // The first that is not empty stays, with all above it.
  }
}

export function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    // Missing, or a name that no file can have: the step that writes there will say so.
    return false;
  }
}
