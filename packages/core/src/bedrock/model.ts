/** An embedding model's request and reply shapes. */
export interface Model {
  readonly id: string;
  /** Throws for input that the model would reject. */
  read(body: Record<string, unknown>): Invocation;
}

/** What one request asks of the embedder, and how to word the answer. */
export interface Invocation {
  readonly texts: readonly string[];
  /** What a real model gets instead, where it cuts them by its own count of tokens without being told to. */
  readonly uncutTexts?: readonly string[];
  readonly dimension: number;
  /** The real model's vectors would not have length 1. */
  readonly unnormalised?: boolean;
  reply(vectors: number[][], requestId: string): object;
}
