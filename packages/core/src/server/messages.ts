import type { Commands } from "../engine/commands/index.js";

export type CommandName = keyof Commands;
export type CommandInput<K extends CommandName> = Parameters<Commands[K]>[1];
export type CommandOutput<K extends CommandName> = Awaited<ReturnType<Commands[K]>>;
