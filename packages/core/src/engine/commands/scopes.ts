import type { Snapshot } from "../../api/handle.js";
import type { ScopeDescription } from "../scopes.js";
import type { CommandTable } from "./command.js";

export const scopeCommands = {
  /** Forks the scope that the command runs in. */
  "scope.open": ({ engine, scope }, child: ScopeDescription): void => {
    const { kind, readOnly } = scope.description;
    const inFile = kind !== "server" && child.kind !== "file" && readOnly === undefined;
    engine.scopes.open(scope, child, engine.options.reset === "file" && inFile && !child.standby);
  },
  "scope.close": ({ engine, scope }, _: undefined): void => engine.scopes.close(scope),
  snapshot: ({ scope }, id: string): Snapshot => scope.snapshot(id),
  restore: ({ scope }, snapshot: Snapshot): void => scope.restore(snapshot),
  reset: ({ scope }, _: undefined): void => scope.reset(),
} satisfies CommandTable;
