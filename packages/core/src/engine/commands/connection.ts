import { bentoError } from "../../api/bento-error.js";
import { defaultKey } from "../access-keys.js";
import { actAsOption } from "../control/act-as-option.js";
import type { Engine } from "../engine.js";
import type { CommandContext, CommandTable } from "./command.js";

/** What a client needs to reach this engine. */
export interface Connection {
  endpoint: string;
  region: string;
  credentials: { accessKeyId: string; secretAccessKey: string };
  /** The variables of the function that the `actAs` option names. */
  functionEnv?: Record<string, string>;
}

/** Where each engine that is on a socket can be reached. */
export const endpoints: WeakMap<Engine, string> = new WeakMap();

export function connectionOf({ engine, options, store, region }: CommandContext): Connection {
  const endpoint = endpoints.get(engine);
  if (endpoint === undefined) {
    throw bentoError(
      "NoAddress",
      "This engine has no address, as it is on no socket. Use startServer() for one.",
    );
  }
  const { accessKeyId, secretAccessKey } = defaultKey(options, store);
  return { endpoint, region, credentials: { accessKeyId, secretAccessKey } };
}

export const connectionCommands = {
  connection(context, _: undefined): Connection {
    const { functionEnv } = actAsOption(context);
    return { ...connectionOf(context), ...(functionEnv && { functionEnv }) };
  },
} satisfies CommandTable;
