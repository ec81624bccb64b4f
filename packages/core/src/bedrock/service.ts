import { restJsonError } from "../service/rest-json.js";
import type { Call, Service } from "../service/service.js";
import { ServiceError } from "../service/service-error.js";
import type { WireRequest } from "../service/wire.js";
import { ERRORS, embeddingsOnly } from "./errors.js";
import { InvokeModel } from "./invoke-model.js";
import { CreateEmbedding, OPENAI_PATH, openAiError } from "./openai.js";

/** The operations that are refused by name, by the last part of their path. */
const OTHERS = new Map([
  ["converse", "Converse"],
  ["converse-stream", "ConverseStream"],
  ["invoke-with-response-stream", "InvokeModelWithResponseStream"],
  ["invoke-with-bidirectional-stream", "InvokeModelWithBidirectionalStream"],
  ["count-tokens", "CountTokens"],
  ["apply", "ApplyGuardrail"],
]);

export const bedrockService: Service = {
  name: "bedrock",
  operations: () => ["InvokeModel", "CreateEmbedding"],
  targets: () => ({ bucket: false, key: false, index: false }),
  errors: () => ERRORS,
  route(request) {
    const call = callFor(request);
    const header = isOpenAi(request) ? "x-request-id" : "x-amzn-requestid";
    call.finish = (response, context) => {
      response.headers[header] = context.requestId;
    };
    return call;
  },
  errorResponse: (error, request, requestId) =>
    isOpenAi(request)
      ? openAiError(error, requestId)
      : restJsonError(error, { "x-amzn-requestid": requestId }),
};

function isOpenAi({ path }: WireRequest): boolean {
  return path.startsWith("/v1/");
}

function callFor(request: WireRequest): Call {
  const { method, path } = request;
  if (method === "POST" && path === OPENAI_PATH) return new CreateEmbedding(request);
  const modelId = method === "POST" ? /^\/model\/(.+)\/invoke$/.exec(path)?.[1] : undefined;
  if (modelId !== undefined) return new InvokeModel(request, decoded(modelId));
  const name = OTHERS.get(path.slice(path.lastIndexOf("/") + 1));
  return {
    operation: name ?? "Unknown",
    run() {
      throw new ServiceError("NotImplemented", 501, embeddingsOnly(name ?? `${method} ${path}`));
    },
  };
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
