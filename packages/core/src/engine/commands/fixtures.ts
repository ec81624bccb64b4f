import type { SeedOptions, SeedSource } from "../../api/fixtures.js";
import { type ExportResult, exportState } from "../../fixtures/export/export-state.js";
import { type GoldenRow, readGoldenRows } from "../../fixtures/golden/read-golden-rows.js";
import { previewSeed, seed } from "../../fixtures/seed/seed.js";
import type { SeedPreview } from "../../fixtures/seed/seed-run.js";
import { seedAsOption } from "../seed-once.js";
import type { CommandTable } from "./command.js";

export const fixtureCommands = {
  seed: async (
    context,
    { source, options }: { source: SeedSource; options?: SeedOptions },
  ): Promise<{ warnings: string[] }> => ({
    warnings: await seed(context, source, options, context.progress),
  }),

  "seed.preview": (
    context,
    { source, options }: { source: SeedSource; options?: SeedOptions },
  ): Promise<SeedPreview & { warnings: string[] }> => previewSeed(context, source, options, context.progress),

  "seed.option": async (context, { source }: { source: SeedSource }): Promise<{ warnings: string[] }> => ({
    warnings: await seedAsOption(context, source),
  }),

  export: (context, { dir }: { dir: string }): Promise<ExportResult> =>
    exportState(context, dir, context.progress),

  readRows: ({ options }, { path }: { path: string }): Promise<GoldenRow[]> =>
    readGoldenRows(options.root, path),
} satisfies CommandTable;
