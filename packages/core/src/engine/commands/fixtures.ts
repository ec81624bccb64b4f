import type { SeedOptions, SeedSource } from "../../api/fixtures.js";
import { type ExportResult, exportState } from "../../fixtures/export/export-state.js";
import { type PlainRow, readPlainRows } from "../../fixtures/rows/read-plain-rows.js";
import { seed } from "../../fixtures/seed/seed.js";
import { seedAsOption } from "../seed-once.js";
import type { CommandTable } from "./command.js";

export const fixtureCommands = {
  seed: async (
    context,
    { source, options }: { source: SeedSource; options?: SeedOptions },
  ): Promise<{ warnings: string[] }> => ({
    warnings: await seed(context, source, options, context.progress),
  }),

  "seed.option": async (context, { source }: { source: SeedSource }): Promise<{ warnings: string[] }> => ({
    warnings: await seedAsOption(context, source),
  }),

  export: (context, { dir }: { dir: string }): Promise<ExportResult> =>
    exportState(context, dir, context.progress),

  readRows: ({ options }, { path }: { path: string }): Promise<PlainRow[]> =>
    readPlainRows(options.root, path),
} satisfies CommandTable;
