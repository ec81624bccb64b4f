import { readFileSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { SourcePlace } from "../../persistence/saved-failures.js";

// A path may hold brackets too, so only a frame that ends in one has a function's name.
const FRAME = /^ *at (?:(?=.*\)$).*? \(|async )?(.+):(\d+):(\d+)\)?$/gm;
const LINES_AROUND = 4;
const LONGEST_LINE = 240;

/** The first frame that is in the test's file, or else in the project's own code, with the lines around it. */
export function placeOf(stack: string, root: string, testFile: string | undefined): SourcePlace | undefined {
  const frames = Array.from(stack.matchAll(FRAME), ([, path = "", line, column]) => ({
    file: projectPath(root, path),
    line: Number(line),
    column: Number(column),
  }));
  const wanted = testFile && projectPath(root, testFile);
  const frame =
    frames.find(({ file }) => file === wanted) ??
    frames.find(({ file }) => !isAbsolute(file) && !/^\.\.\/|^node:|node_modules\//.test(file));
  if (!frame) return undefined;
  try {
    const firstLine = Math.max(1, frame.line - LINES_AROUND);
    const lines = readFileSync(resolve(root, frame.file), "utf8")
      .split(/\r?\n/)
      .slice(firstLine - 1, frame.line + LINES_AROUND)
      .map((text) => (text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}...` : text));
    return { ...frame, firstLine, lines };
  } catch {
    // Evaluated code has frames but no file.
    return undefined;
  }
}

function projectPath(root: string, given: string): string {
  let path = given;
  try {
    if (given.startsWith("file:")) path = fileURLToPath(given);
  } catch {
    // It then matches no file.
  }
  return relative(root, resolve(root, path)).replaceAll(sep, "/");
}
