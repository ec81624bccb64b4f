// What a run's global set-up wrote, on a server of its own, reaches the workers' servers as overlays.

import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { bentoError } from "../../api/bento-error.js";
import { applyOverlay, writeOverlay } from "../../persistence/overlay.js";
import { messageOf } from "../../support/message-of.js";
import type { Scope, ScopeLocal } from "../scopes.js";

/** The overlays that a scope's state has in it: those of its parent when it was forked, and later ones. */
const applied: ScopeLocal<Set<string>> = { create: ({ parent }) => new Set(parent?.local(applied)) };

function serverAround(scope: Scope): Scope {
  return scope.description.kind === "server" || !scope.parent ? scope : serverAround(scope.parent);
}

/** Adds what the scope has changed to the overlays in `folder`. Their names sort by time. */
export function saveOverlay(scope: Scope, folder: string): void {
  // A set-up test's writes may rest on its own baseline, which other tests do not have.
  const before = scope.description.kind === "test" ? serverAround(scope).store : scope.start;
  writeOverlay(join(folder, `${Date.now()}-${scope.description.id}`), before, scope.store);
}

/** Applies the overlays in `folders`, a list as in `PATH`, that the scope does not have yet. */
export function catchUp(scope: Scope, folders: string): void {
  const done = scope.local(applied);
  for (const folder of folders.split(delimiter).filter(existsSync)) {
    for (const name of readdirSync(folder).sort()) {
      const overlay = join(folder, name);
      if (name.startsWith(".") || done.has(overlay)) continue;
      try {
        applyOverlay(overlay, scope.store);
      } catch (error) {
        throw bentoError(
          "BadSetUp",
          `What the global set-up wrote does not fit this project's seed: ${messageOf((error as Error).cause ?? error)}.\n` +
            "Seed that index in bento.config.yaml for all projects, or create it in the set-up.",
        );
      }
      done.add(overlay);
    }
  }
}

/** To be called as a scope is forked, since its parent may take more overlays later. */
export function inheritOverlays(scope: Scope): void {
  scope.local(applied);
}
