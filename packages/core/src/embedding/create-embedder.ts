import type { ResolvedOptions } from "../api/options.js";
import type { Embedder } from "./embedder.js";
import { lexicalEmbedder } from "./lexical.js";
import { RecordingEmbedder } from "./recording-embedder.js";

/** `environment` is the process's as it was before Bento changed it, for the user's embedder to run in. */
export function createEmbedder(
  { embed, configDir }: ResolvedOptions,
  environment: NodeJS.ProcessEnv,
): Embedder {
  return embed === undefined ? lexicalEmbedder : new RecordingEmbedder(embed, configDir, { ...environment });
}
