import type { BucketOptions } from "./buckets.js";
import type { IndexOptions } from "./indexes.js";

/** A path, a manifest object, or a list of either. */
export type SeedSource = string | Manifest | (string | Manifest)[];

/** Each option overrides one of the guesses that `seed` makes about rows and documents. */
export interface SeedOptions extends Partial<IndexOptions> {
  /** `movies`, or `media/movies` to name the vector bucket too. */
  index?: string;
  vectorBucket?: string;
  key?: string;
  vector?: string;
  text?: string;
}

export interface Manifest {
  include?: string[];
  buckets?: Record<string, BucketOptions & { dir?: string; objects?: Record<string, unknown> }>;
  indexes?: Record<string, SeedOptions & { from?: string; vectors?: object[] }>;
}
