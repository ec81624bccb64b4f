import type { Context } from "../service/context.js";
import { didYouMean } from "../support/suggest.js";
import { embeddingsOnly, invalid } from "./errors.js";
import type { Model } from "./model.js";
import { cohereV3, cohereV4 } from "./models/cohere.js";
import { nova } from "./models/nova.js";
import { titanV1, titanV2 } from "./models/titan.js";

const MODELS = [
  titanV1,
  titanV2,
  cohereV3("cohere.embed-english-v3"),
  cohereV3("cohere.embed-multilingual-v3"),
  cohereV4,
  nova,
];
const ARN = /^arn:aws[a-z-]*:bedrock:[a-z0-9-]*:\d*:(?:foundation-model|inference-profile)\//;
const GEOGRAPHY = /^(?:us|us-gov|eu|apac|jp|au|ca|global)\./;
const UNKNOWN = "The provided model identifier is invalid.";

/** A model by its id, inference profile or ARN, with the resources that a caller must be allowed to invoke. */
export function findModel(context: Context, modelId: string): { model: Model; resources: string[] } {
  const name = modelId.replace(ARN, "");
  const id = name.replace(GEOGRAPHY, "");
  const model = MODELS.find((candidate) => candidate.id === id);
  if (!model) throw unknownModel(id.slice(0, 200));
  const profile = `arn:aws:bedrock:${context.region}:${context.accountId}:inference-profile/${name}`;
  return { model, resources: [...(name === id ? [] : [profile]), modelArn(context, id)] };
}

export function modelArn({ region }: Context, id: string): string {
  return `arn:aws:bedrock:${region}::foundation-model/${id}`;
}

function unknownModel(id: string): Error {
  const ids = MODELS.map((model) => model.id);
  const slip = didYouMean(id, ids);
  const hint = `Bento has no model "${id}".${slip} Its models are: ${ids.join(", ")}.`;
  // AWS may well have any other model, so its message alone would mislead.
  return invalid(slip && !id.includes("image") ? UNKNOWN : `${UNKNOWN} ${embeddingsOnly(`"${id}"`)}`, hint);
}
