import { MAX_DIMENSION } from "../embedding/dimensions.js";
import { encodeVector } from "../embedding/recording-line.js";
import type { Context } from "../service/context.js";
import { jsonResponse, parseJsonObject } from "../service/rest-json.js";
import type { Call } from "../service/service.js";
import { ServiceError } from "../service/service-error.js";
import { readWhole, type WireRequest, type WireResponse } from "../service/wire.js";
import { authorizeOpenAi } from "./permissions.js";
import { countTokens } from "./tokens.js";

const MAX_BODY = 25_000_000;
const MAX_INPUTS = 2048;
const MAX_TOKENS = 8192;
const MAX_REQUEST_TOKENS = 300_000;
const FIELDS = ["model", "input", "dimensions", "encoding_format", "user"];
const DIMENSIONS = new Map([
  ["text-embedding-3-small", 1536],
  ["text-embedding-3-large", 3072],
  ["text-embedding-ada-002", 1536],
]);

/** OpenAI's embeddings route. It takes any model's name, since many providers copy this API. */
export class CreateEmbedding implements Call {
  readonly operation = "CreateEmbedding";
  input: Record<string, unknown> = {};

  constructor(private readonly request: WireRequest) {}

  async prepare(): Promise<void> {
    const bytes = await readWhole(this.request.body, MAX_BODY, () =>
      invalid(`The body is over ${MAX_BODY} bytes.`),
    );
    this.input = parseJsonObject(bytes, invalid);
  }

  async run(context: Context): Promise<WireResponse> {
    const { model, input, dimensions, encoding_format: format } = this.input;
    if (typeof model !== "string" || model === "")
      throw invalid("You must provide a model parameter.", "model");
    authorizeOpenAi(context, this.request, model);
    const unknown = Object.keys(this.input).find((field) => !FIELDS.includes(field));
    if (unknown !== undefined) throw invalid(`Unrecognized request argument supplied: ${unknown}`);
    if (![undefined, null, "float", "base64"].includes(format as string)) {
      throw invalid('"encoding_format" must be "float" or "base64".', "encoding_format");
    }
    const texts = readTexts(input);
    const tokens = checkedTokens(texts);
    const vectors = await context.embedder.embed(texts, {
      dimension: readDimension(model, dimensions),
      model,
    });
    const data = vectors.map((vector, index) => {
      return {
        object: "embedding",
        index,
        embedding: format === "base64" ? encodeVector(vector) : Array.from(vector),
      };
    });
    return jsonResponse({
      object: "list",
      data,
      model,
      usage: { prompt_tokens: tokens, total_tokens: tokens },
    });
  }
}

export function openAiError(
  { code, status, message, extras }: ServiceError,
  requestId: string,
): WireResponse {
  const type = status >= 500 ? "server_error" : status === 429 ? "rate_limit_error" : "invalid_request_error";
  const error = { message, type: extras.details?.type ?? type, param: extras.details?.param ?? null, code };
  return { ...jsonResponse({ error }, { "x-request-id": requestId }), status };
}

function invalid(message: string, param?: string): ServiceError {
  return new ServiceError("invalid_value", 400, message, { details: { param } });
}

function readTexts(input: unknown): string[] {
  const texts: unknown[] = Array.isArray(input) ? input : [input];
  if (texts.some((text) => typeof text === "number" || Array.isArray(text))) {
    throw invalid("Bento embeds text, not token ids. Have the client send strings.", "input");
  }
  if (
    texts.length === 0 ||
    texts.length > MAX_INPUTS ||
    texts.some((text) => typeof text !== "string" || !text)
  ) {
    throw invalid(
      `"input" must be a string, or a list of 1 to ${MAX_INPUTS} strings. None may be empty.`,
      "input",
    );
  }
  return texts as string[];
}

function checkedTokens(texts: readonly string[]): number {
  const counts = texts.map((text) => countTokens(text));
  const longest = Math.max(...counts);
  if (longest > MAX_TOKENS) {
    throw invalid(
      `This model's maximum context length is ${MAX_TOKENS} tokens, however you requested ${longest} tokens.`,
      "input",
    );
  }
  const total = counts.reduce((sum, count) => sum + count);
  if (total <= MAX_REQUEST_TOKENS) return total;
  throw new ServiceError(
    "max_tokens_per_request",
    400,
    `Requested ${total} tokens, max ${MAX_REQUEST_TOKENS} tokens per request`,
    {
      details: { type: "max_tokens_per_request" },
      hint: "The count is Bento's estimate. Send fewer texts in each request.",
    },
  );
}

function readDimension(model: string, dimensions: unknown): number {
  const native = DIMENSIONS.get(model);
  if (dimensions === undefined || dimensions === null) return native ?? 1536;
  if (model === "text-embedding-ada-002")
    throw invalid("This model does not support specifying dimensions.", "dimensions");
  const most = native ?? MAX_DIMENSION;
  if (typeof dimensions === "number" && Number.isInteger(dimensions) && dimensions >= 1 && dimensions <= most)
    return dimensions;
  throw invalid(`"dimensions" must be a whole number from 1 to ${most}.`, "dimensions");
}
