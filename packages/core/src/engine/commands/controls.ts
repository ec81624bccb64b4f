import type { CommandTable } from "./command.js";

export const controlCommands = {} satisfies CommandTable;
