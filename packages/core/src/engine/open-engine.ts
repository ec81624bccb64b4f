import { mkdirSync } from "node:fs";
import type { ResolvedOptions } from "../api/options.js";
import { bedrockService } from "../bedrock/service.js";
import { createEmbedder } from "../embedding/create-embedder.js";
import { type Layout, layoutOf } from "../persistence/layout.js";
import { removeTempFolder, tempFolderPath } from "../persistence/temp-folders.js";
import { s3Service } from "../s3/service.js";
import { s3vectorsService } from "../s3vectors/service.js";
import { BlobStore } from "../store/blob-store.js";
import { stsService } from "../sts/service.js";
import { once } from "../support/lazy.js";
import { attachDataFolder, ReadOnlyBlobs, viewDataFolder } from "./attach-data-folder.js";
import type { Progress } from "./commands/command.js";
import { commandWithProgress } from "./commands/with-progress.js";
import { actAsOption } from "./control/act-as-option.js";
import { Engine } from "./engine.js";
import { ROOT_SCOPE, type Scope } from "./scopes.js";
import { seedOnce } from "./seed-once.js";

const MEMORY_BUDGET = 64 * 1024 * 1024;

export interface OpenEngineOptions {
  /** See `EngineParts`. */
  anyRequestTime?: boolean;
  /** The environment as it was before Bento changed it. */
  environment?: NodeJS.ProcessEnv;
  /** Called with each warning that does not stop the start. */
  warn?(message: string): void;
  /** Called with the seed's progress. */
  progress?(progress: Progress): void;
  /** Called with the temporary folder when it is made, to remove it if the engine is never closed. */
  onTempFolder?(path: string): void;
  /** Opens `dataDir` with no lock and no writes. Every change throws. */
  readOnly?: boolean;
  /**
   * What the base scope holds under `dataDir`, and so what a reset goes back to: the state at start
   * (the default), the journal's checkpoint (for `readOnly`), or nothing, which keeps no deleted body on disk.
   */
  baseline?: "start" | "checkpoint" | "none";
  /** Set if an app will send it requests, so that the `actAs` option must name something. */
  servesApp?: boolean;
}

/** Puts an engine together, with its root scope ready. */
export async function openEngine(options: ResolvedOptions, how: OpenEngineOptions = {}): Promise<Engine> {
  const { anyRequestTime = false, environment = process.env, warn = warnOnConsole } = how;
  const tempFolder = once(() => {
    const path = tempFolderPath();
    how.onTempFolder?.(path);
    engine.onClose(() => {
      blobs.close();
      removeTempFolder(path);
    });
    return path;
  });
  // Each time, since a cleaner of /tmp may have removed it.
  const makeTempFolder = (): unknown => mkdirSync(tempFolder(), { recursive: true, mode: 0o700 });
  const layout = options.dataDir === undefined ? undefined : layoutOf(options.dataDir);
  const blobs = layout
    ? new (how.readOnly ? ReadOnlyBlobs : BlobStore)({ directory: () => layout.bodies, memoryBudget: 0 })
    : new BlobStore({ directory: tempFolder, prepare: makeTempFolder, memoryBudget: MEMORY_BUDGET });
  const engine: Engine = new Engine({
    options,
    blobs,
    anyRequestTime,
    warn,
    embedder: createEmbedder(options, environment),
    services: { s3: s3Service, s3vectors: s3vectorsService, bedrock: bedrockService, sts: stsService },
  });
  engine.onClose(() => engine.parts.embedder.close());
  engine.onClose(() => engine.notifications?.close());
  try {
    const warnings = await (layout ? startFromFolder(engine, layout, how, warn) : startFromSeed(engine, how));
    if (how.servesApp && options.actAs !== undefined)
      warnings.push(...(await engine.within(engine.scopes.resolve(), actAsOption)).warnings);
    for (const warning of warnings) warn(warning);
  } catch (error) {
    await engine.close();
    throw error;
  }
  return engine;
}

/** Returns the seed's warnings. */
async function startFromSeed(engine: Engine, { progress }: OpenEngineOptions): Promise<string[]> {
  const source = engine.options.seed;
  // The base scope is the only one so far.
  const seeded =
    source === undefined ? undefined : await commandWithProgress(engine, "seed", { source }, progress);
  openRoot(engine);
  return seeded?.warnings ?? [];
}

async function startFromFolder(
  engine: Engine,
  layout: Layout,
  { readOnly, baseline = "start", progress }: OpenEngineOptions,
  warn: (message: string) => void,
): Promise<string[]> {
  let warnings: string[] = [];
  const { seed } = engine.options;
  const root = openRoot(engine);
  const keepAsBaseline = (): void => engine.scopes.base.store.restore(root.store);
  if (readOnly) {
    viewDataFolder(engine, root.store, layout, baseline === "checkpoint" ? keepAsBaseline : undefined);
  } else {
    await attachDataFolder(engine, root.store, layout, warn);
    if (seed !== undefined)
      warnings = await engine.within(root, (context) => seedOnce({ ...context, progress }, seed));
  }
  if (baseline === "start") keepAsBaseline();
  return warnings;
}

function openRoot({ scopes }: Engine): Scope {
  return scopes.open(scopes.base, { id: ROOT_SCOPE, kind: "server", label: "the server" });
}

function warnOnConsole(message: string): void {
  console.warn(message.startsWith("[bento] ") ? message : `[bento] ${message}`);
}
