import type { CommandTable } from "./command.js";

export const indexCommands = {} satisfies CommandTable;
