import type { StateMembers } from "../../api/handle.js";
import type { Link } from "./link.js";

export function stateMembers(link: Link): StateMembers {
  const warned = new Set<string>();
  return {
    seed(source, options) {
      for (const warning of link.call("seed", { source, options }).warnings) {
        if (!warned.has(warning)) console.warn(`[bento] ${warning}`);
        warned.add(warning);
      }
    },
    snapshot: () => link.call("snapshot", undefined),
    restore: (snapshot) => link.call("restore", snapshot),
    reset: () => link.call("reset", undefined),
  };
}
