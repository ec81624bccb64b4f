/** That of Titan v2. */
export const DEFAULT_DIMENSION = 1024;
/** The most that S3 Vectors takes. */
export const MAX_DIMENSION = 4096;

const OTHER_DEFAULTS: [model: RegExp, dimension: number][] = [
  [/titan-embed-(?:text-v1|g1-text-02)|cohere\.embed-v4|text-embedding-(?:3-small|ada-002)/, 1536],
  [/nova-2-multimodal-embeddings|text-embedding-3-large/, 3072],
];

/** What a model gives an app that asks for no dimension. */
export function defaultDimension(model = ""): number {
  return OTHER_DEFAULTS.find(([pattern]) => pattern.test(model))?.[1] ?? DEFAULT_DIMENSION;
}
