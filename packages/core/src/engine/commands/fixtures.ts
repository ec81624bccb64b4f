import type { SeedOptions, SeedSource } from "../../api/fixtures.js";
import type { CommandTable } from "./command.js";

export const fixtureCommands = {
  seed: async (
    _context,
    _input: { source: SeedSource; options?: SeedOptions },
  ): Promise<{ warnings: string[] }> => {
    throw new Error("Not implemented.");
  },
} satisfies CommandTable;
