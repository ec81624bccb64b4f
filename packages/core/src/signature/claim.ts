import { ServiceError } from "../service/service-error.js";
import type { WireRequest } from "../service/wire.js";
import { memoize } from "../support/memoize.js";
import { ALGORITHM, formatTimestamp, parseTimestamp } from "./sigv4.js";

const WEEK_IN_SECONDS = 604_800;

// V8 looks a header up sooner by a string that it has seen before.
const namesIn = memoize((list) => list.split(";"));
const partsOf = memoize((credential) => credential.split("/"));

export interface CredentialScope {
  accessKeyId: string;
  /** `date/region/service/aws4_request`. */
  scope: string;
  region: string;
  service: string;
}

/** What a request says about its Version 4 signature, before anything is verified. */
export interface Claim extends CredentialScope {
  timestamp: string;
  signedAt: number;
  signedHeaders: readonly string[];
  signature: string;
  /** In seconds. Set for a presigned URL alone. */
  expiresIn?: number;
}

type Malformed = (reason: string, details?: Record<string, unknown>) => ServiceError;

export const malformedHeader: Malformed = (reason, details) =>
  new ServiceError("AuthorizationHeaderMalformed", 400, `The authorization header is malformed; ${reason}`, {
    details,
  });

export const malformedQuery: Malformed = (reason, details) =>
  queryError(`Error parsing the X-Amz-Credential parameter; ${reason}`, details);

function queryError(message: string, details?: Record<string, unknown>): ServiceError {
  return new ServiceError("AuthorizationQueryParametersError", 400, message, { details });
}

export function severalMechanisms(): ServiceError {
  return new ServiceError(
    "InvalidArgument",
    400,
    "Only one auth mechanism allowed; only the X-Amz-Algorithm query parameter, Signature query string parameter or the Authorization header should be specified",
    { hint: "A presigned URL carries its own signature. Send it without an Authorization header." },
  );
}

export function missingDate(): ServiceError {
  return new ServiceError(
    "AccessDenied",
    403,
    "AWS authentication requires a valid Date or x-amz-date header",
  );
}

/** The service that a request is signed for, however malformed the rest of its signature is. */
export function signedService({ headers, query }: WireRequest): string | undefined {
  return /\/([^/\s]+)\/aws4_request/.exec(headers.authorization ?? query.get("X-Amz-Credential") ?? "")?.[1];
}

/** Undefined for an unsigned request. */
export function readClaim(request: WireRequest): Claim | undefined {
  const { authorization } = request.headers;
  const { query } = request;
  const presigned =
    query.has("X-Amz-Algorithm") || query.has("X-Amz-Signature") || query.has("X-Amz-Credential");
  if (authorization && presigned) throw severalMechanisms();
  if (authorization) return fromHeader(authorization, request);
  return presigned ? fromQuery(query) : undefined;
}

export function parseCredential(text: string, timestamp: string, malformed: Malformed): CredentialScope {
  const parts = partsOf(text);
  const [accessKeyId, date, region, service, terminal] = parts;
  if (parts.length !== 5 || !accessKeyId || !date || region === undefined || !service) {
    const error = malformed(
      'the Credential is mal-formed; expecting "<YOUR-AKID>/YYYYMMDD/REGION/SERVICE/aws4_request".',
    );
    if (service === "") {
      error.extras.hint = `The signature names no service. aws4fetch can guess one only from AWS's host names: give it service: "s3".`;
    }
    throw error;
  }
  if (terminal !== "aws4_request")
    throw malformed(`incorrect terminal "${terminal}". This endpoint uses "aws4_request".`);
  if (!region) throw malformed("a non-empty region must be provided in the credential.");
  if (date !== timestamp.slice(0, 8))
    throw malformed("Invalid credential date. Date is not the same as X-Amz-Date.");
  return { accessKeyId, scope: text.slice(accessKeyId.length + 1), region, service };
}

function fromHeader(authorization: string, { headers }: WireRequest): Claim {
  if (!authorization.startsWith(`${ALGORITHM} `)) {
    throw new ServiceError("InvalidArgument", 400, "Unsupported Authorization Type", {
      details: { ArgumentName: "Authorization" },
      hint: `Bento verifies ${ALGORITHM} signatures, and for S3 those of Signature Version 2.`,
    });
  }
  const credential = /[ ,]Credential=([^,\s]+)/.exec(authorization)?.[1];
  const signedHeaders = /[ ,]SignedHeaders=([^,\s]+)/.exec(authorization)?.[1];
  const signature = /[ ,]Signature=([^,\s]+)/.exec(authorization)?.[1];
  if (!credential || !signedHeaders || !signature) {
    throw malformedHeader(
      "the authorization header requires three components: Credential, SignedHeaders, and Signature.",
    );
  }
  const sent = headers["x-amz-date"] ?? headers.date ?? "";
  const basic = parseTimestamp(sent);
  const signedAt = Number.isNaN(basic) ? Date.parse(sent) : basic;
  // AWS rejects a date before 1970. A fake clock at 0, less the SDK's correction, falls just short of it.
  if (!(signedAt >= -60_000)) throw missingDate();
  const timestamp = Number.isNaN(basic) ? formatTimestamp(signedAt) : sent;
  const { accessKeyId, scope, region, service } = parseCredential(credential, timestamp, malformedHeader);
  return {
    accessKeyId,
    scope,
    region,
    service,
    timestamp,
    signedAt,
    signedHeaders: namesIn(signedHeaders),
    signature,
  };
}

function fromQuery(query: URLSearchParams): Claim {
  const required = (name: string): string => {
    const value = query.get(`X-Amz-${name}`);
    if (value) return value;
    throw queryError(
      "Query-string authentication version 4 requires the X-Amz-Algorithm, X-Amz-Credential, X-Amz-Signature, X-Amz-Date, X-Amz-SignedHeaders, and X-Amz-Expires parameters.",
    );
  };
  if (required("Algorithm") !== ALGORITHM) throw queryError(`X-Amz-Algorithm only supports "${ALGORITHM}"`);
  const timestamp = required("Date");
  const signedAt = parseTimestamp(timestamp);
  if (Number.isNaN(signedAt))
    throw queryError(`X-Amz-Date must be in the ISO8601 Long Format "yyyyMMdd'T'HHmmss'Z'"`);
  const credential = parseCredential(required("Credential"), timestamp, malformedQuery);
  if (!/^-?\d+$/.test(required("Expires"))) throw queryError("X-Amz-Expires should be a number");
  const expiresIn = Number(required("Expires"));
  if (expiresIn < 0) throw queryError("X-Amz-Expires must be non-negative");
  if (expiresIn > WEEK_IN_SECONDS) {
    throw queryError(
      `X-Amz-Expires must be less than a week (in seconds); that is, the given X-Amz-Expires must be less than ${WEEK_IN_SECONDS} seconds`,
    );
  }
  return {
    ...credential,
    timestamp,
    signedAt,
    signedHeaders: namesIn(required("SignedHeaders")),
    signature: required("Signature"),
    expiresIn,
  };
}
