import type { HnswOptions } from "../indexes.js";

/** The least and the most of each parameter. */
export const HNSW_RANGES: Record<keyof HnswOptions, readonly [number, number]> = {
  m: [2, 128],
  efConstruction: [1, 4096],
  efSearch: [1, 4096],
};
