import type { Snapshot } from "../../api/handle.js";
import type { ScopeDescription } from "../scopes.js";
import type { CommandTable } from "./command.js";

export const scopeCommands = {
  /** Forks the scope that the command runs in. */
  "scope.open": ({ engine, scope }, child: ScopeDescription): void => {
    engine.scopes.open(scope, child);
  },
  "scope.close": ({ engine, scope }, _: undefined): void => engine.scopes.close(scope),
  snapshot: ({ scope }, _: undefined): Snapshot => scope.snapshot(),
  restore: ({ scope }, snapshot: Snapshot): void => scope.restore(snapshot),
  reset: ({ scope }, _: undefined): void => scope.reset(),
} satisfies CommandTable;
