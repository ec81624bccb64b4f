import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packTarballs } from "../support/tarballs.js";
import { nodeVersions } from "./matrix.js";
import { installNode } from "./node.js";

/** Packs the packages once, and installs each version of Node that is missing. */
export async function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), "compat-tarballs-"));
  const packed = Object.entries(await packTarballs(folder));
  project.provide("tarballs", Object.fromEntries(packed.map(([name, { path }]) => [name, path])));
  // One at a time, since micromamba locks its cache.
  for (const major of nodeVersions) await installNode(major);
  return () => rmSync(folder, { recursive: true, force: true });
}
