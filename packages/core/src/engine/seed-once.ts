import { createHash } from "node:crypto";
import type { SeedSource } from "../api/fixtures.js";
import { contentsOf } from "../persistence/changes.js";
import { Table } from "../store/table.js";
import { accessKeys } from "./access-keys.js";
import type { CommandContext } from "./commands/command.js";
import { fixtureCommands } from "./commands/fixtures.js";
import { users } from "./users.js";

/** What a data folder remembers of itself. */
const milestones = new Table<{ source: string }>("milestones");

/**
 * Applies the `seed` option to a data folder, and returns its warnings. Only a folder that was never
 * seeded and holds nothing but keys and users takes it: any later, it would undo edits and deletions.
 */
export async function seedOnce(context: CommandContext, seed: SeedSource): Promise<string[]> {
  const { store, options } = context;
  const source = createHash("sha256").update(JSON.stringify(seed)).digest("hex");
  if (milestones.get(store, "seeded")?.source === source) return [];
  for (const { table } of contentsOf(store)) {
    if (table === accessKeys || table === users) continue;
    return [
      `The seed was not loaded, because ${options.dataDir} already has data. Load it over that data with "bento seed".`,
    ];
  }
  const { warnings } = await fixtureCommands.seed(context, { source: seed });
  milestones.set(store, "seeded", { source });
  return warnings;
}
