import type { Context } from "../service/context.js";
import { ServiceError } from "../service/service-error.js";
import { didYouMean } from "../support/suggest.js";
import { invalid, NotServedError } from "./errors.js";
import type { Model } from "./model.js";
import { MODEL_CARDS, type ModelCard, SERVED_MODELS } from "./models/catalog.js";

const ARN = /^arn:aws[a-z-]*:bedrock:[a-z0-9-]*:\d*:([a-z-]+)\/(.+)$/s;
const GEOGRAPHY = /^(us|us-gov|eu|apac|jp|au|ca|global)\./;
const UNKNOWN = "The provided model identifier is invalid.";
const MAX_QUOTED = 200;

/** What a request's `modelId` refers to, whether or not such a model exists. */
export interface ResolvedModel {
  /** The foundation model's id. The ARN itself, for an account's own profile that the options do not map. */
  id: string;
  /** The prefix of a system-defined inference profile, such as `eu`. */
  geography?: string;
  /** Whether the `inferenceProfiles` option lists it. */
  mapped: boolean;
  profileArn?: string;
  /** The resources that a caller must be allowed to invoke. */
  resources: string[];
}

export function resolveModel(context: Context, modelId: string): ResolvedModel {
  const [, kind, name = modelId] = ARN.exec(modelId) ?? [];
  const profiles = context.options.inferenceProfiles ?? {};
  const key = [modelId, name].find((candidate) => Object.hasOwn(profiles, candidate));
  const isOwn = kind !== undefined && kind !== "foundation-model" && kind !== "inference-profile";
  const target = key === undefined ? (isOwn ? modelId : name) : (profiles[key] as string);
  const id = key === undefined ? target.replace(GEOGRAPHY, "") : foundationModelOf(target);
  const geography = GEOGRAPHY.exec(name)?.[1];
  const systemArn = `arn:aws:bedrock:${context.region}:${context.accountId}:inference-profile/${name}`;
  const profileArn = isOwn ? modelId : geography && systemArn;
  const resources = [...new Set([profileArn ?? [], id === profileArn ? [] : modelArn(context, id)].flat())];
  return { id, geography, mapped: key !== undefined, profileArn, resources };
}

/** A profile is copied from a model or from a system-defined profile, by id or ARN. */
function foundationModelOf(source: string): string {
  return (ARN.exec(source)?.[2] ?? source).replace(GEOGRAPHY, "");
}

/** Whether a foundation model's id is that of an embedding model, served or not. */
export function isEmbeddingModel(id: string): boolean {
  return id.includes("embed");
}

/** An embedding model by its id, inference profile or ARN. */
export function findModel(context: Context, modelId: string): ResolvedModel & { model: Model } {
  const resolved = resolveModel(context, modelId);
  const card = MODEL_CARDS.find(({ id }) => id === resolved.id);
  if (!card?.model) throw notServed(resolved.id.slice(0, MAX_QUOTED), card);
  if (!resolved.mapped) checkProfile(context, card, resolved.geography);
  return { ...resolved, model: card.model };
}

export function modelArn({ region }: Context, id: string): string {
  return `arn:aws:bedrock:${region}::foundation-model/${id}`;
}

/** Regions count only under the `region` option: without it, a test's region is often not the app's. */
function checkProfile(
  { options }: Context,
  { id, profiles = [], onDemandIn }: ModelCard,
  geography?: string,
): void {
  const { region } = options;
  const usable = profiles.filter(
    (prefix) => !region || prefix === "global" || region.startsWith(`${prefix}-`),
  );
  const choices = usable.map((prefix) => `"${prefix}.${id}"`).join(" or ") || `"${id}"`;
  const override = `If AWS has added it since, map it in the option "inferenceProfiles".`;
  if (geography !== undefined && !usable.includes(geography)) {
    const where = profiles.includes(geography) ? ` in ${region}` : "";
    throw invalid(
      UNKNOWN,
      `AWS has no inference profile "${geography}.${id}"${where}. Use ${choices}. ${override}`,
    );
  }
  if (geography !== undefined || !region || !onDemandIn || onDemandIn.includes(region)) return;
  throw invalid(
    `Invocation of model ID ${id} with on-demand throughput isn’t supported. Retry your request with the ID or ARN of an inference profile that contains this model.`,
    `AWS has no on-demand "${id}" in ${region}. Use ${choices}. ${override}`,
  );
}

function notServed(id: string, card: ModelCard | undefined): Error {
  const served = `Bento's embedding models are: ${SERVED_MODELS.join(", ")}.`;
  if (card) {
    return new ServiceError(
      "NotImplemented",
      501,
      `Bento does not implement the embedding model "${id}". ${served}`,
    );
  }
  // AWS may well have what Bento does not know, so its message alone would mislead.
  if (ARN.test(id)) {
    return new NotServedError(
      "ValidationException",
      `${UNKNOWN} Bento does not know which model is behind "${id}". Name it in the option inferenceProfiles: { "${id}": "MODEL_ID" }.`,
    );
  }
  const suggestion = didYouMean(id, SERVED_MODELS);
  const hint = `Bento has no model "${id}".${suggestion} ${served}`;
  if (!isEmbeddingModel(id) && !(suggestion && /^amazon\.titan-e|^cohere\.e/.test(id))) {
    const advice =
      "s3.reply() answers Converse. To send InvokeModel to a mock server, set the option forward.bedrock.";
    const message = `${UNKNOWN} Bento serves InvokeModel for embeddings only, not for "${id}". ${advice}`;
    return new NotServedError("ValidationException", message, hint);
  }
  return suggestion
    ? invalid(UNKNOWN, hint)
    : new NotServedError("ValidationException", `${UNKNOWN} ${hint}`, hint);
}
