import type { CommandTable } from "./command.js";

export const failureCommands = {} satisfies CommandTable;
