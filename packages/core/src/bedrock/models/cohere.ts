import { assertTextOnly, invalid } from "../errors.js";
import type { Model } from "../model.js";
import { packedBits, signedBytes } from "../quantise.js";
import { array, checkBody, integer, object, oneOf, string } from "../schema.js";
import { countTokens, keepTokens } from "../tokens.js";

const ENCODINGS = {
  float: (vector: number[]) => vector,
  int8: signedBytes,
  uint8: (vector: number[]) => signedBytes(vector).map((value) => value + 128),
  binary: (vector: number[]) => packedBits(vector).map((value) => value - 128),
  ubinary: packedBits,
};

interface Body {
  texts: string[];
  truncate?: string;
  embedding_types?: (keyof typeof ENCODINGS)[];
  output_dimension?: number;
  max_tokens?: number;
}

const MAX_TEXTS = 96;
const V3_TOKENS = 512;
const V4_TOKENS = 128_000;
const EXAMPLE = { texts: ["a shark"], input_type: "search_document" };
const input_type = oneOf("search_document", "search_query", "classification", "clustering");
const embedding_types = array(oneOf(...Object.keys(ENCODINGS)));

const V3 = object(
  { texts: array(string(0, 2048), MAX_TEXTS), input_type },
  { embedding_types, truncate: oneOf("NONE", "START", "END") },
);
const V4 = object(
  { texts: array(string(0), MAX_TEXTS), input_type },
  {
    embedding_types,
    truncate: oneOf("NONE", "LEFT", "RIGHT"),
    output_dimension: oneOf(256, 512, 1024, 1536),
    max_tokens: integer(1, V4_TOKENS),
  },
);

export function cohereV3(id: string): Model {
  return {
    id,
    read(body) {
      assertTextOnly(body, ["images"]);
      const input = checkBody<Body>(body, V3, EXAMPLE);
      return {
        texts: truncated(input, V3_TOKENS),
        uncutTexts: input.truncate === "START" ? undefined : input.texts,
        dimension: 1024,
        reply: (vectors, requestId) => reply(input, vectors, requestId),
      };
    },
  };
}

export const cohereV4: Model = {
  id: "cohere.embed-v4:0",
  read(body) {
    assertTextOnly(body, ["images", "inputs"]);
    const input = checkBody<Body>(body, V4, EXAMPLE);
    return {
      texts: truncated(input, input.max_tokens ?? V4_TOKENS),
      dimension: input.output_dimension ?? 1536,
      // Against its docs, v4 answers by type even when no type is asked for.
      reply: (vectors, requestId) => reply({ embedding_types: ["float"], ...input }, vectors, requestId),
    };
  },
};

function truncated({ texts, truncate }: Body, maxTokens: number): string[] {
  return texts.map((text, i) => {
    const tokens = countTokens(text);
    if (tokens <= maxTokens) return text;
    if (truncate === "NONE") {
      throw invalid(
        `Invalid parameter combination: text ${i} has ${tokens} tokens, and the limit is ${maxTokens}.`,
        'The count is Bento\'s estimate. Split the text, or leave "truncate" out to have it cut.',
      );
    }
    return keepTokens(truncate === "START" || truncate === "LEFT" ? "end" : "start", text, maxTokens);
  });
}

function reply({ texts, embedding_types: types }: Body, vectors: number[][], id: string): object {
  if (!types) return { id, texts, response_type: "embeddings_floats", embeddings: vectors };
  const byType = [...new Set(types)].map((type) => [type, vectors.map((vector) => ENCODINGS[type](vector))]);
  return { id, texts, response_type: "embeddings_by_type", embeddings: Object.fromEntries(byType) };
}
