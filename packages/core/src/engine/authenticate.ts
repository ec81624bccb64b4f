import type { Credential } from "../api/options.js";
import { hostedBucket } from "../s3/wire/address.js";
import { type Caller, type Context, DEFAULT_REGION } from "../service/context.js";
import type { RoleSession } from "../service/role.js";
import { ServiceError } from "../service/service-error.js";
import { isFormSignedWithV2, isSignedWithV2 } from "../service/signature-v2.js";
import type { RequestBody, WireRequest } from "../service/wire.js";
import { SignatureChain } from "../signature/aws-chunked.js";
import {
  type Claim,
  malformedHeader,
  malformedQuery,
  parseCredential,
  readClaim,
} from "../signature/claim.js";
import { decodedBody, hashedBody } from "../signature/payload.js";
import { readClaimV2, signV2, verifySignatureV2 } from "../signature/sigv2.js";
import { ALGORITHM, sameSignature, sign, signingKey, UNSIGNED_PAYLOAD } from "../signature/sigv4.js";
import { checkExpiryV2, checkSkew, checkTime } from "../signature/times.js";
import { requireSignedHeaders, signatureMismatch, signedText, verifySignature } from "../signature/verify.js";
import { findKey, findKeyBySecret, hasOwnKeys } from "./access-keys.js";

const TRUSTED: Caller = { kind: "trusted" };
const TOKEN = "x-amz-security-token";

type Key = Credential & { role?: RoleSession };

export interface Authentication {
  caller: Caller;
  /** The region that the client signed for. */
  region?: string;
  body: RequestBody;
  /** The signature covers a hash that was not sent, so it is checked only when `body` has been read. */
  deferred?: boolean;
}

/** Finds who sent a request, and gives its body with the framing off and its checks on. */
export function authenticate(
  request: WireRequest,
  context: Context,
  service: string,
  anyRequestTime: boolean,
): Authentication {
  const { options } = context;
  if (!options.auth || request.trusted)
    return { caller: TRUSTED, region: claimedRegion(request), body: decodedBody(request) };
  const bearer = service === "bedrock" && /^Bearer (.*)/.exec(request.headers.authorization ?? "");
  if (bearer) return { caller: bearerCaller(context, bearer[1] as string), body: request.body };
  // A preflight is unsigned. Any signature in its URL is for the request to come.
  const isPreflight = request.method === "OPTIONS";
  if (service === "s3" && !isPreflight && isSignedWithV2(request))
    return { caller: callerByV2(request, context, anyRequestTime), body: decodedBody(request) };
  const claim = isPreflight ? undefined : readClaim(request);
  // The OpenAI route has no signatures, and a client that sends no key is one with an empty key.
  if (!claim && service === "bedrock" && request.path.startsWith("/v1/")) {
    return { caller: bearerCaller(context, ""), body: request.body };
  }
  if (!claim) return { caller: { kind: "anonymous" }, body: decodedBody(request) };

  const presigned = claim.expiresIn !== undefined;
  // STS has a global endpoint, which clients in any region sign for as us-east-1.
  if (service !== "sts") checkRegion(context, claim.region, presigned ? malformedQuery : malformedHeader);
  const credential = findCredential(context, claim.accessKeyId, sessionTokenOf(request));
  checkTime(context, claim, anyRequestTime);
  if (service === "s3") requireSignedHeaders(request, claim);
  const caller = callerOf(claim.accessKeyId, credential);
  const { region } = claim;
  if (!credential) return { caller, region, body: decodedBody(request) };

  const key = signingKey(credential.secretAccessKey, claim.scope);
  const payloadHash = presigned
    ? presignedPayloadHash(request, claim)
    : request.headers["x-amz-content-sha256"];
  if (payloadHash === undefined) {
    if (service === "s3") {
      throw new ServiceError(
        "InvalidRequest",
        400,
        "Missing required header for this request: x-amz-content-sha256",
      );
    }
    const body = hashedBody(request.body, (hash) => verifySignature(request, claim, key, hash));
    return { caller, region, body, deferred: true };
  }
  verifySignature(request, claim, key, payloadHash);
  return { caller, region, body: decodedBody(request, () => new SignatureChain(claim, key)) };
}

function callerByV2(request: WireRequest, context: Context, anyRequestTime: boolean): Caller {
  const claim = readClaimV2(request);
  const credential = findCredential(context, claim.accessKeyId, sessionTokenOf(request));
  if (claim.presigned) checkExpiryV2(context, claim.expiresAt);
  else if (!anyRequestTime) checkSkew(claim);
  if (credential) verifySignatureV2(request, claim, credential.secretAccessKey, hostedBucket(request));
  return callerOf(claim.accessKeyId, credential);
}

/** A browser's form upload signs its base64 policy, and says so in its fields. */
export function authenticateForm(context: Context, fields: ReadonlyMap<string, string>): Caller {
  if (!context.options.auth) return TRUSTED;
  const isV2 = isFormSignedWithV2(fields);
  if (!isV2 && !fields.has("x-amz-signature") && !fields.has("x-amz-credential")) return context.caller;
  const invalid = (message: string, details?: Record<string, unknown>): ServiceError =>
    new ServiceError("InvalidArgument", 400, message, { details });
  const field = (name: string): string => {
    const value = fields.get(name.toLowerCase());
    if (value !== undefined) return value;
    throw invalid(
      `Bucket POST must contain a field named '${name}'.  If it is specified, please check the order of the fields.`,
      { ArgumentName: name, ArgumentValue: "" },
    );
  };
  if (!isV2 && field("X-Amz-Algorithm") !== ALGORITHM)
    throw invalid(`X-Amz-Algorithm only supports "${ALGORITHM}"`);
  const v4 = isV2 ? undefined : parseCredential(field("X-Amz-Credential"), field("X-Amz-Date"), invalid);
  if (v4) checkRegion(context, v4.region, invalid);
  const accessKeyId = v4?.accessKeyId ?? field("AWSAccessKeyId");
  const [policy, signature] = [field("policy"), field(v4 ? "X-Amz-Signature" : "Signature")];
  const credential = findCredential(context, accessKeyId, fields.get(TOKEN));
  const secret = credential?.secretAccessKey;
  if (
    secret !== undefined &&
    !sameSignature(v4 ? sign(signingKey(secret, v4.scope), policy) : signV2(secret, policy), signature)
  ) {
    throw signatureMismatch(
      "The form's policy field is not the text that was signed. Send every field of the presigned post unchanged.",
      signedText({ accessKeyId, signature }, policy),
    );
  }
  return callerOf(accessKeyId, credential);
}

function sessionTokenOf({ headers, query }: WireRequest): string | undefined {
  return headers[TOKEN] ?? query.get("X-Amz-Security-Token") ?? query.get(TOKEN) ?? undefined;
}

function findCredential(context: Context, accessKeyId: string, token: string | undefined): Key | undefined {
  return context.findTemporaryKey(accessKeyId, token) ?? findKey(context.options, context.store, accessKeyId);
}

function callerOf(accessKeyId: string, key: Key | undefined): Caller {
  return { kind: "key", accessKeyId, readOnly: key?.readOnly, policy: key?.policy, role: key?.role };
}

export function isUnlimitedSecret({ options, store }: Context, token: string): boolean {
  if (!options.auth || !hasOwnKeys(options, store)) return true;
  const key = findKeyBySecret(options, store, (secret) => sameSignature(secret, token));
  return key !== undefined && !key.readOnly && !key.policy;
}

/** An API key, as OpenAI's clients send. Where the server has keys, it must be the secret of one. */
function bearerCaller({ options, store }: Context, token: string): Caller {
  if (!hasOwnKeys(options, store)) return callerOf("api-key", undefined);
  const credential = findKeyBySecret(options, store, (secret) => sameSignature(secret, token));
  if (credential) return callerOf(credential.accessKeyId, credential);
  throw new ServiceError(
    "AccessDenied",
    403,
    "Authentication failed: Please make sure your API Key is valid.",
    {
      hint: "Use the secret access key of one of this server's keys as the API key.",
    },
  );
}

function claimedRegion({ headers, query }: WireRequest): string | undefined {
  return /\/\d{8}\/([^/]+)\//.exec(headers.authorization ?? query.get("X-Amz-Credential") ?? "")?.[1];
}

function presignedPayloadHash({ headers, query }: WireRequest, claim: Claim): string {
  const signedHeader = claim.signedHeaders.includes("x-amz-content-sha256")
    ? headers["x-amz-content-sha256"]
    : undefined;
  return signedHeader ?? query.get("X-Amz-Content-Sha256") ?? UNSIGNED_PAYLOAD;
}

function checkRegion({ options }: Context, region: string, malformed: typeof malformedHeader): void {
  // `aws-global` picks an endpoint. No request may be signed for it.
  const expected = options.region ?? (region === "aws-global" ? DEFAULT_REGION : region);
  if (region === expected) return;
  const error = malformed(`the region '${region}' is wrong; expecting '${expected}'`, { Region: expected });
  error.extras.headers = { "x-amz-bucket-region": expected };
  error.extras.hint = options.region
    ? `The client signs for ${region}, but Bento's "region" option is ${expected}. Make them agree, or unset the option.`
    : `Set the client's region to ${expected}.`;
  throw error;
}
