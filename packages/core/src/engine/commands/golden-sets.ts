import { resolve } from "node:path";
import { Problems, shownPath } from "../../fixtures/problems.js";
import { readRows } from "../../fixtures/rows/read-rows.js";
import type { CommandTable } from "./command.js";

export const goldenSetCommands = {
  /** The rows of a file, read as a fixture's are, each with its place for errors. */
  async "goldenSet.read"(
    { options },
    { path }: { path: string },
  ): Promise<{ where: string; value: unknown }[]> {
    const file = resolve(options.root, path);
    const name = shownPath(options.root, file);
    const problems = new Problems(options.root, `Cannot read the golden set ${name}`);
    const rows = [];
    try {
      for await (const { fields, place } of readRows(file, problems)) {
        rows.push({ where: `${name}:${place.line}`, value: fields });
      }
    } catch (error) {
      throw problems.explain(error);
    }
    problems.check();
    return rows;
  },
} satisfies CommandTable;
