import { createHash } from "node:crypto";
import type { SeedSource } from "../api/fixtures.js";
import { seed as load } from "../fixtures/seed/seed.js";
import { contentsOf } from "../persistence/changes.js";
import { Table } from "../store/table.js";
import { accessKeys } from "./access-keys.js";
import type { CommandContext } from "./commands/command.js";
import { users } from "./users.js";

/** What a data folder remembers of itself. */
const milestones = new Table<{ source: string }>("milestones");

/**
 * Applies the `seed` option to a data folder, and returns its warnings. Only a folder that was never
 * seeded and holds nothing but keys and users takes it: any later, it would undo edits and deletions.
 */
export async function seedOnce(context: CommandContext, seed: SeedSource): Promise<string[]> {
  const { store, options } = context;
  if (milestones.get(store, "seeded")?.source === digestOf(seed)) return [];
  for (const { table } of contentsOf(store)) {
    if (table === accessKeys || table === users) continue;
    return [
      `The seed was not loaded, because ${options.dataDir} already has data. Load it over that data with "bento seed".`,
    ];
  }
  return seedAsOption(context, seed);
}

/** Loads the `seed` option over whatever is there, and notes that the folder has had it. */
export async function seedAsOption(context: CommandContext, seed: SeedSource): Promise<string[]> {
  const warnings = await load(context, seed, undefined, context.progress);
  milestones.set(context.store, "seeded", { source: digestOf(seed) });
  return warnings;
}

function digestOf(seed: SeedSource): string {
  return createHash("sha256").update(JSON.stringify(seed)).digest("hex");
}
