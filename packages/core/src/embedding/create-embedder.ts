import type { ResolvedOptions } from "../api/options.js";
import type { Embedder } from "./embedder.js";

/** `environment` is the process's as it was before Bento changed it, for the user's embedder to run in. */
export function createEmbedder(_options: ResolvedOptions, _environment: NodeJS.ProcessEnv): Embedder {
  return {
    embed: () => Promise.reject(new Error("Not implemented.")),
    fingerprint: () => "",
    close: async () => undefined,
  };
}
