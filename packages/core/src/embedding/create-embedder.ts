import type { ResolvedOptions } from "../api/options.js";
import type { Embedder } from "./embedder.js";
import { lexicalEmbedder } from "./lexical.js";

/** `environment` is the process's as it was before Bento changed it, for the user's embedder to run in. */
export function createEmbedder(_options: ResolvedOptions, _environment: NodeJS.ProcessEnv): Embedder {
  return lexicalEmbedder;
}
