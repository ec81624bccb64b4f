import { portableSeed } from "../../api/checks/seed-source.js";
import type { StateMembers } from "../../api/handle.js";
import { uniqueId } from "../unique-id.js";
import type { Link } from "./link.js";

const warned = new Set<string>();

/** A seed in a `beforeEach` would otherwise repeat its warnings for every test. */
export function warnOnce(warnings: readonly string[]): void {
  for (const warning of warnings) {
    if (!warned.has(warning)) console.warn(`[bento] ${warning}`);
    warned.add(warning);
  }
}

export function stateMembers(link: Link): StateMembers {
  return {
    seed: (source, options) =>
      warnOnce(link.call.seed({ source: portableSeed(source), options: portableSeed(options) }).warnings),
    snapshot: () => link.call.snapshot(uniqueId()),
    restore: (snapshot) => link.call.restore(snapshot),
    reset: () => link.call.reset(undefined),
  };
}
