import { createRequire } from "node:module";
import { join } from "node:path";
import {
  type CommandOutput,
  hookSettingsFor,
  hookVariables,
  inOwnRegion,
  isSetByUser,
  type ResolvedOptions,
  variablesFor,
} from "@bento/core/internal";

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
  // The plugins blank these, but Python's SDK would look for a profile named "".
  const unset = ["AWS_PROFILE", "AWS_SESSION_TOKEN"].filter((name) => set[name] === "");
  for (const name of unset) delete set[name];
  // It also has a name of its own for the profile.
  if (unset.includes("AWS_PROFILE") && !isSetByUser(options, "AWS_DEFAULT_PROFILE"))
    unset.push("AWS_DEFAULT_PROFILE");
  return { set, unset };
}

/** Adds what makes a Node program serve AWS's own addresses from this server too. */
export function withHook(
  environment: NodeJS.ProcessEnv,
  options: ResolvedOptions,
  connection: CommandOutput<"connection">,
): NodeJS.ProcessEnv {
  const hookFile = join(createRequire(import.meta.url).resolve("@bento/core/internal"), "..", "hook.js");
  const settings = hookSettingsFor(options, connection, process.env);
  return { ...environment, ...hookVariables(settings, options, environment.NODE_OPTIONS, hookFile) };
}
