import type { ResolvedOptions } from "../api/options.js";
import { bedrockService } from "../bedrock/service.js";
import { createEmbedder } from "../embedding/create-embedder.js";
import { s3Service } from "../s3/service.js";
import { s3vectorsService } from "../s3vectors/service.js";
import { BlobStore } from "../store/blob-store.js";
import { lazyModule, once } from "../support/lazy.js";
import { Engine } from "./engine.js";
import { BASE_SCOPE, ROOT_SCOPE } from "./scopes.js";

const tmp = lazyModule<typeof import("tmp-promise")>("tmp-promise");

const MEMORY_BUDGET = 64 * 1024 * 1024;

export interface OpenEngineOptions {
  /** See `EngineParts`. */
  anyRequestTime?: boolean;
  /** The environment as it was before Bento changed it. */
  environment?: NodeJS.ProcessEnv;
}

/** Puts an engine together, with its root scope ready. */
export async function openEngine(
  options: ResolvedOptions,
  { anyRequestTime = false, environment = process.env }: OpenEngineOptions = {},
): Promise<Engine> {
  const directory = once(() => {
    const made = tmp().dirSync({ prefix: `bento-${process.pid}`, unsafeCleanup: true });
    engine.onClose(() => {
      blobs.close();
      made.removeCallback();
    });
    return made.name;
  });
  const blobs = new BlobStore({ directory, memoryBudget: MEMORY_BUDGET });
  const engine: Engine = new Engine({
    options,
    blobs,
    anyRequestTime,
    embedder: createEmbedder(options, environment),
    services: { s3: s3Service, s3vectors: s3vectorsService, bedrock: bedrockService },
  });
  engine.onClose(() => engine.parts.embedder.close());
  try {
    if (options.seed !== undefined) await engine.command("seed", { source: options.seed }, BASE_SCOPE);
  } catch (error) {
    await engine.close();
    throw error;
  }
  engine.scopes.open(engine.scopes.base, { id: ROOT_SCOPE, kind: "server", label: "the server" });
  return engine;
}
