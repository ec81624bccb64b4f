import { restJsonError } from "../service/rest-json.js";
import type { Call, Service } from "../service/service.js";
import type { WireRequest } from "../service/wire.js";
import { ChatCall } from "./chat/chat-call.js";
import { brokenStream } from "./chat/event-stream.js";
import { ERRORS, NotServedError } from "./errors.js";
import { Forwarding } from "./forwarding.js";
import { InvokeModel } from "./invoke-model.js";
import { CreateEmbedding, openAiError } from "./openai.js";
import { findRoute, isOpenAiRequest, OPERATIONS, type Route } from "./routes.js";
import { Unserved } from "./unserved.js";

export const bedrockService: Service = {
  name: "bedrock",
  operations: () => OPERATIONS,
  targets: () => ({ bucket: false, key: false, index: false }),
  errors: () => ERRORS,
  route(request) {
    const route = findRoute(request);
    const call: Call =
      route.operation === "InvokeModelWithBidirectionalStream"
        ? bidirectionalStream(route)
        : new Forwarding(request, route, callFor(request, route));
    const header = isOpenAiRequest(request) ? "x-request-id" : "x-amzn-requestid";
    call.finish = (response, context) => {
      response.headers[header] = context.requestId;
    };
    return call;
  },
  errorResponse(error, request, requestId) {
    if (isOpenAiRequest(request)) return openAiError(error, requestId);
    if (error.code === "ModelStreamErrorException" && findRoute(request).operation === "ConverseStream")
      return brokenStream(error.message);
    const response = restJsonError(error, { "x-amzn-requestid": requestId });
    return error instanceof NotServedError ? { ...response, status: error.status } : response;
  },
};

function callFor(request: WireRequest, route: Route): Call {
  switch (route.operation) {
    case "InvokeModel":
      return new InvokeModel(request, route.parameters.modelId as string);
    case "CreateEmbedding":
      return new CreateEmbedding(request);
    case "Converse":
    case "ConverseStream":
      return new ChatCall(request, route, async () => (await import("./chat/converse.js")).converse);
    case "CreateChatCompletion":
      return new ChatCall(request, route, async () => (await import("./chat/completions.js")).completions);
    default:
      return new Unserved(request, route);
  }
}

/** Its body goes on for as long as the session does, so it cannot be read first. */
function bidirectionalStream({ operation, parameters }: Route): Call {
  return {
    operation,
    input: parameters,
    run() {
      throw new NotServedError(
        "NotImplemented",
        `Bento neither serves nor forwards ${operation}. Give that client an endpoint of its own.`,
      );
    },
  };
}
