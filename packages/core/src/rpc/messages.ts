import type { BentoOptions, ResolvedOptions } from "../api/options.js";
import type { Connection } from "../engine/commands/connection.js";
import type { Commands } from "../engine/commands/index.js";
import type { ScopeDescription } from "../engine/scopes.js";

export type { Connection, ScopeDescription };
export type CommandName = keyof Commands;
export type CommandInput<K extends CommandName> = Parameters<Commands[K]>[1];
export type CommandOutput<K extends CommandName> = Awaited<ReturnType<Commands[K]>>;

export interface Request<K extends CommandName = CommandName> {
  name: K;
  input: CommandInput<K>;
  /** The command runs in exactly this scope. */
  scope?: string;
  /** Without a `scope`, it runs in whichever is running inside this one. */
  within?: string;
}

/** An open scope, with all that a new server needs to make it again. */
export interface ScopeRecord {
  parent: string;
  description: ScopeDescription;
  /** What built its baseline, in order, as the server serialised it. A gap is a step too large to keep. */
  steps: (Uint8Array | undefined)[];
}

/** A message from a server that is no reply to a request. */
export type Notice = { scope: string; step: Uint8Array | undefined } | { tempFolder: string };

export interface ServerSettings {
  root: string;
  overrides: BentoOptions | undefined;
  /** Given under a test runner. Of a run's servers, only the `leader` prints the seed's warnings. */
  runner?: { chaosSeed: number; leader: boolean };
  /** Given when this server takes the place of a lost one. */
  replaces?: { options: ResolvedOptions; port: number; scopes: ScopeRecord[] };
}

export interface Started {
  options: ResolvedOptions;
  connection: Connection;
}

/** What the owner of a server's Worker may ask of it. */
export type OwnerRequest = Request | { name: "start"; input: ServerSettings } | { name: "stop" };
