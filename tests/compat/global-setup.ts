import { nodeVersions } from "./matrix.js";
import { installNode } from "./node.js";
import { packOnce } from "./pack.js";

/** Packs the packages, and installs each version of Node that is missing. */
export async function setup(project) {
  project.provide("tarballs", await packOnce());
  // One at a time, since micromamba locks its cache.
  for (const major of nodeVersions) await installNode(major);
}
