import { ServiceError } from "../service/service-error.js";

/** The service's errors, with their status and usual message. */
export const ERRORS = {
  AccessDeniedException: { status: 403, message: "Access denied" },
  ConflictException: { status: 409, message: "The request conflicts with the state of the resource" },
  InternalServerException: { status: 500, message: "The request failed due to an internal server error" },
  KmsDisabledException: { status: 400, message: "The specified KMS key is disabled" },
  KmsInvalidKeyUsageException: {
    status: 400,
    message: "The specified KMS key cannot be used for this request",
  },
  KmsInvalidStateException: { status: 400, message: "The specified KMS key is not in a valid state" },
  KmsNotFoundException: { status: 400, message: "The specified KMS key could not be found" },
  NotFoundException: { status: 404, message: "The specified index could not be found" },
  RequestTimeoutException: { status: 408, message: "The request timed out" },
  ServiceQuotaExceededException: { status: 402, message: "The request exceeds a service quota" },
  ServiceUnavailableException: { status: 503, message: "Currently unable to handle the request" },
  TooManyRequestsException: { status: 429, message: "Too many requests" },
  ValidationException: { status: 400, message: "The request is not valid" },
} as const;

export function vectorsError(code: keyof typeof ERRORS, message: string, hint: string): ServiceError {
  return new ServiceError(code, ERRORS[code].status, message, { hint });
}

/** A ValidationException. With a `field`, it has a `fieldList`, whose message defaults to the error's. */
export function invalid(
  message: string,
  hint: string,
  field?: { path: string; message?: string },
): ServiceError {
  const details = field && { fieldList: [{ path: field.path, message: field.message ?? message }] };
  return new ServiceError("ValidationException", 400, message, { hint, details });
}

/**
 * A user's value as JSON, cut to fit in a hint. What JSON would misrepresent, such as a Date or NaN, is
 * named.
 */
export function quote(value: unknown, most = 120): string {
  if (typeof value === "number" || value === undefined) return String(value);
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
  if (!["Object", "Array", "String", "Boolean", "Null"].includes(kind)) return `a ${kind}`;
  const text = JSON.stringify(value, (_, each) => (typeof each === "bigint" ? `${each}n` : each));
  return text.length > most ? `${text.slice(0, most).toWellFormed()}...` : text;
}
