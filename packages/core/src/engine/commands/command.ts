import type { Progress } from "../../fixtures/seed/seed-run.js";
import type { Context } from "../../service/context.js";
import type { Engine } from "../engine.js";
import type { Scope, ScopeLocal } from "../scopes.js";

export type { Progress };

/** What a command runs with: a trusted caller in one scope. */
export interface CommandContext extends Context {
  readonly scope: Scope;
  readonly engine: Engine;
  /** Called now and then with the progress of long work. */
  readonly progress?: (progress: Progress) => void;
}

/**
 * The engine's side of the handle. Input and output cross threads and processes, so both are
 * values that `structuredClone` can copy.
 */
export type CommandTable = Record<string, (context: CommandContext, input: never) => unknown>;

/** How many commands have run in a scope. */
export const handleCalls: ScopeLocal<{ count: number }> = { create: () => ({ count: 0 }) };
