import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packTarballs } from "../support/tarballs.js";

// On the process, since each project's global setup loads its own copy of this module.
const PACKED = Symbol.for("bento.compat.packed");

async function pack() {
  const folder = mkdtempSync(join(tmpdir(), "compat-tarballs-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  const packed = Object.entries(await packTarballs(folder));
  return Object.fromEntries(packed.map(([name, { path }]) => [name, path]));
}

/** Packs the packages once for the whole run, and gives `{ name: path }`. */
export function packOnce() {
  process[PACKED] ??= pack();
  return process[PACKED];
}
