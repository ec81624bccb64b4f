import { isUtf8 } from "node:buffer";
import { ServiceError } from "./service-error.js";
import type { WireResponse } from "./wire.js";

/** What the restJson services, S3 Vectors and Bedrock, call the errors that the engine names as S3 does. */
const TRANSLATIONS: Readonly<Record<string, [code: string, status: number, message?: string]>> = {
  AccessDenied: ["AccessDeniedException", 403],
  AuthorizationHeaderMalformed: ["IncompleteSignatureException", 400],
  AuthorizationQueryParametersError: ["IncompleteSignatureException", 400],
  BentoError: ["BentoError", 400],
  ExpiredToken: ["ExpiredTokenException", 403, "The security token included in the request is expired"],
  IncompleteBody: ["SerializationException", 400],
  InternalError: ["InternalServerException", 500],
  InvalidAccessKeyId: [
    "UnrecognizedClientException",
    403,
    "The security token included in the request is invalid.",
  ],
  InvalidToken: [
    "UnrecognizedClientException",
    403,
    "The security token included in the request is invalid.",
  ],
  NotImplemented: ["NotImplemented", 501],
  RequestTimeTooSkewed: ["InvalidSignatureException", 403, "Signature expired."],
  SignatureDoesNotMatch: [
    "InvalidSignatureException",
    403,
    "The request signature we calculated does not match the signature you provided. Check your AWS Secret Access Key and signing method. Consult the service documentation for details.",
  ],
  XAmzContentSHA256Mismatch: ["InvalidSignatureException", 403],
};

const MAX_DEPTH = 256;

export function jsonResponse(output: object, headers: Record<string, string> = {}): WireResponse {
  return {
    status: 200,
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify(output),
  };
}

/** A code that ends in `Exception` is sent as it is, with its details; any other is translated. */
export function restJsonError(error: ServiceError, headers: Record<string, string> = {}): WireResponse {
  const { code, status, message, extras } = error.code.endsWith("Exception") ? error : translate(error);
  const body = error.code === "SerializationException" ? {} : { message, ...extras.details };
  return { ...jsonResponse(body, { "x-amzn-errortype": code, ...headers }), status };
}

function translate({ code, status, message, extras }: ServiceError): ServiceError {
  const region = extras.details?.Region;
  if (region !== undefined) {
    const scoped = `Credential should be scoped to a valid region. This endpoint is in '${region}'.`;
    return new ServiceError("InvalidSignatureException", 403, scoped);
  }
  const [to, toStatus, toMessage] = TRANSLATIONS[code] ?? [
    status === 400 ? "ValidationException" : code,
    status,
  ];
  return new ServiceError(to, toStatus, toMessage ?? message);
}

/** AWS sends no message with this one, so on the wire the hint is all that explains it. */
export function serializationError(hint: string): ServiceError {
  return new ServiceError("SerializationException", 400, "The input cannot be read.", { hint });
}

/** An empty body is an empty object. `invalid` makes the error from a sentence on what is wrong. */
export function parseJsonObject(
  body: Buffer,
  invalid: (problem: string) => Error = serializationError,
): Record<string, unknown> {
  if (body.length === 0) return {};
  if (!isUtf8(body)) throw invalid("The request's body is not UTF-8.");
  let parsed: unknown;
  try {
    parsed = JSON.parse(body.toString());
  } catch (error) {
    throw invalid(`The request's body is not JSON: ${(error as Error).message}`);
  }
  if (!isJsonObject(parsed)) throw invalid("The request's body must be a JSON object.");
  if (isDeeperThan(MAX_DEPTH, parsed)) throw invalid(`The request's body nests more than ${MAX_DEPTH} deep.`);
  return parsed;
}

export function isJsonObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (depth === 0) return true;
  for (const member of Array.isArray(value) ? value : Object.values(value)) {
    if (typeof member === "object" && isDeeperThan(depth - 1, member)) return true;
  }
  return false;
}
