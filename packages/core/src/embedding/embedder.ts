export const DEFAULT_MODEL = "amazon.titan-embed-text-v2:0";
export const DEFAULT_DIMENSION = 1024;

/** Turns text into vectors for seeds, the handle and the Bedrock endpoint alike. */
export interface Embedder {
  /** One vector of `dimension` values for each text. */
  embed(texts: readonly string[], options: { dimension: number; model: string }): Promise<Float32Array[]>;
  /** Changes whenever the answers might, so that a cache of them is never stale. */
  fingerprint(): string;
  close(): Promise<void>;
}
