import type { Commands } from "../engine/commands/index.js";
import type { CommandInput, CommandName, CommandOutput, Request } from "./messages.js";

export interface RequestOptions {
  /** The request does not keep the process alive. */
  background?: boolean;
  /** It runs in exactly this scope. */
  scope?: string;
}

// Mapped over the engine's own table, so that "go to definition" leads from a call to its handler.
export type BlockingCommands = { [K in keyof Commands]: (input: CommandInput<K>) => CommandOutput<K> };
export type AsyncCommands = {
  [K in keyof Commands]: (input: CommandInput<K>, options?: RequestOptions) => Promise<CommandOutput<K>>;
};

/** A method for each command, which hands its request to `send`. Only the engine's side has the list. */
export function commandMethods<Methods extends BlockingCommands | AsyncCommands>(
  send: (request: Request, options: RequestOptions) => unknown,
): Methods {
  return new Proxy({} as Methods, {
    get:
      (_, name: CommandName) =>
      (input: Request["input"], options: RequestOptions = {}) =>
        send({ name, input }, options),
  });
}
