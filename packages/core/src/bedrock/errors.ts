import { ServiceError } from "../service/service-error.js";

/** Bedrock's errors, for `s3.fail`. */
export const ERRORS = {
  AccessDeniedException: {
    status: 403,
    message: "You don't have access to the model with the specified model ID.",
  },
  InternalServerException: {
    status: 500,
    message: "The server encountered an internal error. Try your request again.",
  },
  ModelErrorException: {
    status: 424,
    message: "The system encountered an unexpected error during processing. Try your request again.",
  },
  ModelNotReadyException: {
    status: 429,
    message: "Model is not ready for inference. Wait and try your request again.",
  },
  ModelStreamErrorException: {
    status: 424,
    message: "An error occurred while streaming the response. Retry your request.",
  },
  ModelTimeoutException: {
    status: 408,
    message: "Model has timed out in processing the request. Try your request again.",
  },
  ResourceNotFoundException: {
    status: 404,
    message: "Could not resolve the foundation model from the provided model identifier.",
  },
  ServiceQuotaExceededException: {
    status: 400,
    message: "Your request exceeds the service quota for your account.",
  },
  ServiceUnavailableException: { status: 503, message: "Bedrock is unable to process your request." },
  ThrottlingException: { status: 429, message: "Too many requests, please wait before trying again." },
  ValidationException: {
    status: 400,
    message: "Malformed input request, please reformat your input and try again.",
  },
};

export function invalid(message: string, hint?: string): ServiceError {
  return new ServiceError("ValidationException", 400, message, { hint });
}

/** Bedrock joins the problems with nothing between them. */
export function malformed(problems: readonly string[], hint: string): ServiceError {
  const detail = problems.length > 0 ? `: ${problems.join("")}` : "";
  return invalid(`Malformed input request${detail}, please reformat your input and try again.`, hint);
}

/**
 * For a call that the `forward` option would pass on. Its status is 400, since OpenAI's client and the
 * AI SDK retry a 501, and the test would time out before it saw the message.
 */
export class NotServedError extends ServiceError {
  constructor(code: string, message: string, hint?: string) {
    super(code, 400, message, { hint });
  }
}

/** Images, audio and video are unsupported: throws an error that names the field. */
export function assertTextOnly(fields: object, names: readonly string[]): void {
  const name = names.find((candidate) => Object.hasOwn(fields, candidate));
  if (name === undefined) return;
  throw new ServiceError(
    "NotImplemented",
    501,
    `Bento embeds plain text only, and does not implement "${name}".`,
  );
}
