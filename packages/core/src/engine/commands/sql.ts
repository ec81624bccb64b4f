import type { CommandTable } from "./command.js";

export const sqlCommands = {} satisfies CommandTable;
