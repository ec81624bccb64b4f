import type { SeedOptions, SeedSource } from "./fixtures.js";
import type { ClientConfig } from "./handle.js";

/** Bento's services in this thread, with no socket of their own. An adapter mounts it in an app. */
export interface BentoEngine extends AsyncDisposable {
  /** Settings for an AWS client, given the URL at which the engine is mounted. */
  clientConfig(endpoint: string): ClientConfig;
  /** Loads fixtures, atomically: on an error, nothing is loaded. */
  seed(source: SeedSource, options?: SeedOptions): Promise<void>;
  /** Goes back to the state that the engine started with. */
  reset(): Promise<void>;
  /** Removes its temporary files, or unlocks its data folder. */
  stop(): Promise<void>;
}

export interface MountOptions {
  /** The path that the engine answers under, such as `/s3`. Default: wherever the framework mounts it. */
  basePath?: string;
}
