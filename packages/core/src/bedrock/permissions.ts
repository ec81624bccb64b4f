import { authorize, isAllowed } from "../iam/authorize.js";
import { wireConditions } from "../iam/condition-keys.js";
import type { Context } from "../service/context.js";
import { ServiceError } from "../service/service-error.js";
import type { WireRequest } from "../service/wire.js";
import { modelArn, resolveModel } from "./find-model.js";
import { forwardTarget, type Route } from "./routes.js";

/** Checks what a chat call or a forwarded one needs. `model` is the one that an OpenAI body names. */
export function authorizeCall(context: Context, request: WireRequest, route: Route, model = "*"): void {
  const { operation, parameters } = route;
  const { modelId = model, knowledgeBaseId = "" } = parameters;
  const need = (resource: string): void =>
    authorize(context, {
      action: `bedrock:${operation}`,
      resource,
      conditions: () => wireConditions(request),
    });

  if (forwardTarget(request) === "openai") {
    authorizeOpenAi(context, request, model);
  } else if (["InvokeModel", "Converse", "CreateChatCompletion"].includes(operation)) {
    authorizeModel(context, request, "InvokeModel", modelId);
  } else if (["InvokeModelWithResponseStream", "ConverseStream"].includes(operation)) {
    authorizeModel(context, request, "InvokeModelWithResponseStream", modelId);
  } else if (operation === "Retrieve") {
    const prefix = `arn:aws:bedrock:${context.region}:${context.accountId}:knowledge-base/`;
    need(knowledgeBaseId.startsWith("arn:") ? knowledgeBaseId : prefix + knowledgeBaseId);
  } else if (["Rerank", "RetrieveAndGenerate"].includes(operation) || context.caller.kind === "anonymous") {
    // Bento does not know what the remaining operations need, so for them any key will do.
    need("*");
  }
}

/** A call through an inference profile needs the action on both the profile and the model. */
export function authorizeModel(
  context: Context,
  request: WireRequest,
  action: string,
  modelId: string,
): void {
  const { resources, profileArn } = resolveModel(context, modelId);
  for (const resource of resources) {
    authorize(context, {
      action: `bedrock:${action}`,
      resource,
      conditions: () => ({
        ...wireConditions(request),
        "bedrock:InferenceProfileArn": resource === profileArn ? undefined : profileArn,
      }),
    });
  }
}

/** Left out of `s3.policy()`, since an app that calls OpenAI needs nothing in its IAM policy for it. */
export function authorizeOpenAi(context: Context, request: WireRequest, model: string): void {
  const conditions = (): ReturnType<typeof wireConditions> => wireConditions(request);
  if (isAllowed(context, { action: "bedrock:InvokeModel", resource: modelArn(context, model), conditions }))
    return;
  throw context.caller.kind === "anonymous"
    ? new ServiceError("missing_api_key", 401, 'Send an API key, as "Authorization: Bearer KEY".')
    : new ServiceError(
        "AccessDenied",
        403,
        `This key's policy does not allow bedrock:InvokeModel on ${model}.`,
      );
}
