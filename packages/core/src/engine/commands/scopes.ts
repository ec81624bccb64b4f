import type { Snapshot } from "../../api/handle.js";
import { rememberWrites } from "../control/earlier-tests.js";
import { catchUp, inheritOverlays, saveOverlay } from "../control/set-up-overlays.js";
import { hasBucket } from "../has-bucket.js";
import type { ScopeDescription } from "../scopes.js";
import type { CommandTable } from "./command.js";

export const scopeCommands = {
  /** Forks the scope that the command runs in. */
  "scope.open": ({ engine, scope }, child: ScopeDescription): void => {
    const { kind, readOnly } = scope.description;
    const inFile = kind !== "server" && child.kind !== "file" && readOnly === undefined;
    const overlays = kind === "server" && process.env.BENTO_OVERLAYS;
    if (overlays) catchUp(scope, overlays);
    const opened = engine.scopes.open(
      scope,
      child,
      engine.options.reset === "file" && inFile && !child.standby,
    );
    if (overlays) inheritOverlays(opened);
  },
  "scope.close": ({ engine, scope }, _: undefined): void => {
    rememberWrites(scope);
    engine.scopes.close(scope);
  },
  "scope.saveOverlay": ({ scope }, folder: string): void => saveOverlay(scope, folder),
  "scope.hasBucket": (
    { engine },
    { bucket, scopeHeader }: { bucket: string; scopeHeader: string },
  ): boolean => hasBucket(engine.scopes, scopeHeader, bucket),
  snapshot: ({ scope }, id: string): Snapshot => scope.snapshot(id),
  restore: ({ scope }, snapshot: Snapshot): void => scope.restore(snapshot),
  reset: ({ scope }, _: undefined): void => scope.reset(),
} satisfies CommandTable;
