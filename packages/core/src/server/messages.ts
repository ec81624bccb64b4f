import type { BentoOptions, ResolvedOptions } from "../api/options.js";
import type { Connection } from "../engine/commands/connection.js";
import type { Commands } from "../engine/commands/index.js";

export type { Connection };
export type CommandName = keyof Commands;
export type CommandInput<K extends CommandName> = Parameters<Commands[K]>[1];
export type CommandOutput<K extends CommandName> = Awaited<ReturnType<Commands[K]>>;

export interface Request<K extends CommandName = CommandName> {
  name: K;
  input: CommandInput<K>;
  /** Without one, the command runs in whichever scope is running. */
  scope?: string;
}

export interface ServerSettings {
  root: string;
  overrides: BentoOptions | undefined;
  /** Tests may sign their requests with a faked date. */
  underRunner: boolean;
}

export interface Started {
  options: ResolvedOptions;
  connection: Connection;
}

/** What the owner of a server's Worker may ask of it. */
export type OwnerRequest = Request | { name: "start"; input: ServerSettings } | { name: "stop" };
