import type { CommandTable } from "./command.js";

export const connectionCommands = {} satisfies CommandTable;
