import { findResource } from "./find.js";
import type { NamedResource, StackRecord } from "./state.js";

/**
 * Lets a seed name a stack's bucket or index by its id, since its name on AWS may be generated. No name on
 * AWS has a capital letter, so any other text is left as it is. Throws if an id is unknown or ambiguous.
 */
export function nameOnAws(among: readonly StackRecord[], kind: "bucket" | "index", id: string): string {
  const resourcesOf = (stack: StackRecord): readonly NamedResource[] =>
    kind === "bucket" ? stack.buckets : stack.indexes;
  return among.length > 0 && /[A-Z]/.test(id) ? findResource(among, kind, resourcesOf, id).name : id;
}
