import type { HnswOptions } from "../indexes.js";

/** The minimum and maximum of each parameter. */
export const HNSW_RANGES: Record<keyof HnswOptions, readonly [number, number]> = {
  m: [2, 128],
  efConstruction: [1, 4096],
  efSearch: [1, 4096],
};
