/** The languages for which S3 Vectors has an analyzer. */
export const TEXT_LANGUAGES = ["en", "fr", "es", "pt", "it", "de", "nl", "zh", "ja", "ko"] as const;

/** `standard` splits text into lower-case words. A language also stems them and drops stop words. */
export type TextAnalyzer = "standard" | (typeof TEXT_LANGUAGES)[number];

/** The metadata keys that full-text search covers, each with its analyzer: `{ title: "standard", body: "en" }`. */
export type TextSearchFields = Record<string, TextAnalyzer>;

/** The text to search for in each metadata key: `{ body: "error E1234" }`. */
export type FullTextQuery = Record<string, string>;

/** What QueryVectors gives as `scores` for a full-text or hybrid result. */
export interface QueryScores {
  /** The BM25 score of each metadata key that matched. */
  bm25Scores?: { metadataKey: string; score: number }[];
  /** In a hybrid query, the score that the results are ordered by. */
  fused?: number;
  /** In a hybrid query, for a result that the vector search found. */
  vectorDistance?: number;
}
