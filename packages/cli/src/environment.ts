import { type CommandOutput, inOwnRegion, type ResolvedOptions, variablesFor } from "@bento/core/internal";

export interface Environment {
  set: Record<string, string>;
  unset: string[];
}

/** The plugins' variables, suited to programs in any language. */
export function environmentFor(
  options: ResolvedOptions,
  connection: CommandOutput<"connection">,
): Environment {
  const set = variablesFor(options, inOwnRegion(connection, options, process.env));
  const isUsersOwn = (name: string): boolean => typeof options.env === "object" && name in options.env;
  // The plugins blank these, but Python's SDK would look for a profile named "".
  const unset = ["AWS_PROFILE", "AWS_SESSION_TOKEN"].filter((name) => set[name] === "");
  for (const name of unset) delete set[name];
  // It also has names of its own for the profile and the region.
  if (unset.includes("AWS_PROFILE") && !isUsersOwn("AWS_DEFAULT_PROFILE")) unset.push("AWS_DEFAULT_PROFILE");
  if (set.AWS_REGION && !isUsersOwn("AWS_DEFAULT_REGION")) set.AWS_DEFAULT_REGION = set.AWS_REGION;
  return { set, unset };
}
