import { inject } from "vitest";
import { runNpm, succeeds } from "../support/child.js";
import { onNode } from "./node.js";

/** The paths of the packed packages of these names, such as "core" and "vitest". */
export const tarballs = (...names) => names.map((name) => inject("tarballs")[name]);

/** Installs tarballs and `name@version` specs into the project in `cwd`, with the npm of that major Node. */
export function npmInstall(cwd, node, specs) {
  const flags = ["--save-dev", "--prefer-offline", "--no-audit", "--no-fund"];
  return succeeds(runNpm(["install", ...flags, ...specs], { cwd, env: onNode(node), timeout: 15 * 60_000 }));
}
