import { invalid } from "../errors.js";
import type { Model } from "../model.js";
import { signBits } from "../quantise.js";
import { array, boolean, checkBody, object, oneOf, type Schema, string } from "../schema.js";
import { countTokens } from "../tokens.js";

const MAX_TOKENS = 8192;
const EXAMPLE = { inputText: "a shark" };
// Titan, alone among the models, does not say where a text of the wrong length is.
const inputText: Schema = (value, at) =>
  string(1, 50_000)(value, at).map((problem) => problem.replace(/^\S+ (?=expected m..Length)/, ""));

interface V2Body {
  inputText: string;
  dimensions?: number;
  normalize?: boolean;
  embeddingTypes?: ("float" | "binary")[];
}

const V1 = object({ inputText });
const V2 = object(
  { inputText },
  { dimensions: oneOf(256, 512, 1024), normalize: boolean, embeddingTypes: array(oneOf("float", "binary")) },
);

export const titanV1 = (id: string): Model => ({
  id,
  read(body) {
    const text = checkBody<typeof EXAMPLE>(body, V1, EXAMPLE).inputText;
    const inputTextTokenCount = checkedTokens(text);
    return {
      texts: [text],
      dimension: 1536,
      unnormalised: true,
      reply: ([embedding]) => ({ embedding, inputTextTokenCount }),
    };
  },
});

export const titanV2: Model = {
  id: "amazon.titan-embed-text-v2:0",
  read(body) {
    const input = checkBody<V2Body>(body, V2, { ...EXAMPLE, dimensions: 1024 });
    const { dimensions = 1024, normalize = true, embeddingTypes = ["float"] } = input;
    const inputTextTokenCount = checkedTokens(input.inputText);
    return {
      texts: [input.inputText],
      dimension: dimensions,
      unnormalised: !normalize,
      reply([vector = []]) {
        const float = embeddingTypes.includes("float") ? vector : undefined;
        const binary = embeddingTypes.includes("binary") ? signBits(vector) : undefined;
        return { embedding: float, inputTextTokenCount, embeddingsByType: { float, binary } };
      },
    };
  },
};

function checkedTokens(text: string): number {
  const tokens = countTokens(text);
  if (tokens <= MAX_TOKENS) return tokens;
  throw invalid(
    `400 Bad Request: Too many input tokens. Max input tokens: ${MAX_TOKENS}, request input token count: ${tokens} `,
    `Titan never truncates. The count is Bento's estimate, by which about ${Math.floor((text.length * MAX_TOKENS) / tokens)} characters of this text fit. Split it into smaller chunks.`,
  );
}
