export const DEFAULT_MODEL = "amazon.titan-embed-text-v2:0";

export interface EmbedTarget {
  dimension: number;
  model: string;
}

/** Turns text into vectors for seeds, the handle and the Bedrock endpoint alike. */
export interface Embedder {
  /** One vector of `dimension` values for each text. */
  embed(texts: readonly string[], target: EmbedTarget): Promise<Float32Array[]>;
  /** Changes whenever the answers might. `embed` may change it, so take it afterwards to label a cache. */
  fingerprint(): string;
  close(): Promise<void>;
}
