import type { CommandTable } from "./command.js";

export const bucketCommands = {} satisfies CommandTable;
