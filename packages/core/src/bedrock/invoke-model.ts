import type { Context } from "../service/context.js";
import { jsonResponse, parseJsonObject } from "../service/rest-json.js";
import type { Call } from "../service/service.js";
import type { WireRequest, WireResponse } from "../service/wire.js";
import { malformed } from "./errors.js";
import { findModel } from "./find-model.js";
import { authorizeModel } from "./permissions.js";
import { jsonObjectIn, readBody } from "./read-body.js";
import { countTokens } from "./tokens.js";

// Makes a missing normalisation show, as on AWS. A power of two keeps the direction exact.
const STRETCH = 16;

export class InvokeModel implements Call {
  readonly operation = "InvokeModel";
  readonly input: { modelId: string; body?: Record<string, unknown> };

  constructor(
    private readonly request: WireRequest,
    modelId: string,
  ) {
    this.input = { modelId };
  }

  async prepare(context: Context): Promise<void> {
    const bytes = await readBody(this.request);
    try {
      // An unknown model gets its error before the body is parsed, which may not be JSON at all.
      findModel(context, this.input.modelId);
    } catch (error) {
      this.input.body = jsonObjectIn(bytes);
      throw error;
    }
    this.input.body = parseJsonObject(bytes, (problem) => malformed([], problem));
  }

  async run(context: Context): Promise<WireResponse> {
    const started = performance.now();
    const { model } = findModel(context, this.input.modelId);
    authorizeModel(context, this.request, "InvokeModel", this.input.modelId);
    const { texts, uncutTexts = texts, dimension, unnormalised, reply } = model.read(this.input.body ?? {});
    const isReal = context.options.embed !== undefined;
    const embedded = await context.embedder.embed(isReal ? uncutTexts : texts, {
      dimension,
      model: model.id,
    });
    // A real model's answers are passed on as they are.
    const scale = unnormalised && !isReal ? STRETCH : 1;
    const vectors = embedded.map((vector) => Array.from(vector, (value) => value * scale));
    return jsonResponse(reply(vectors, context.requestId), {
      "x-amzn-bedrock-input-token-count": String(countTokens(...texts)),
      "x-amzn-bedrock-invocation-latency": String(Math.round(performance.now() - started)),
    });
  }
}
