import type { Credential } from "../api/options.js";
import type { Caller, Context } from "../service/context.js";
import { ServiceError } from "../service/service-error.js";
import type { RequestBody, WireRequest } from "../service/wire.js";
import { SignatureChain } from "../signature/aws-chunked.js";
import {
  type Claim,
  malformedHeader,
  malformedQuery,
  oldSignatureError,
  parseCredential,
  readClaim,
} from "../signature/claim.js";
import { decodedBody, hashedBody } from "../signature/payload.js";
import { ALGORITHM, sameSignature, sign, signingKey, UNSIGNED_PAYLOAD } from "../signature/sigv4.js";
import { requireSignedHeaders, signatureMismatch, verifySignature } from "../signature/verify.js";
import { findKey, findKeyBySecret, hasOwnKeys } from "./access-keys.js";

const MAX_SKEW = 15 * 60_000;
const TRUSTED: Caller = { kind: "trusted" };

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
  const { options, store } = context;
  if (!options.auth || request.trusted)
    return { caller: TRUSTED, region: claimedRegion(request), body: decodedBody(request) };
  const bearer = service === "bedrock" && /^Bearer (.*)/.exec(request.headers.authorization ?? "");
  if (bearer) return { caller: bearerCaller(context, bearer[1] as string), body: request.body };
  // A preflight is unsigned. Any signature in its URL is for the request to come.
  const claim = request.method === "OPTIONS" ? undefined : readClaim(request);
  // The OpenAI route has no signatures, and a client that sends no key is one with an empty key.
  if (!claim && service === "bedrock" && request.path === "/v1/embeddings") {
    return { caller: bearerCaller(context, ""), body: request.body };
  }
  if (!claim) return { caller: { kind: "anonymous" }, body: decodedBody(request) };

  const presigned = claim.expiresIn !== undefined;
  checkRegion(context, claim.region, presigned ? malformedQuery : malformedHeader);
  const credential = findKey(options, store, claim.accessKeyId);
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

/** A browser's form upload signs its base64 policy, and says so in its fields. */
export function authenticateForm(context: Context, fields: ReadonlyMap<string, string>): Caller {
  if (!context.options.auth) return TRUSTED;
  if (fields.has("awsaccesskeyid")) throw oldSignatureError();
  if (!["policy", "x-amz-signature", "x-amz-credential"].some((name) => fields.has(name)))
    return context.caller;
  const invalid = (message: string): ServiceError => new ServiceError("InvalidArgument", 400, message);
  const field = (name: string): string => {
    const value = fields.get(name.toLowerCase());
    if (value !== undefined) return value;
    throw invalid(
      `Bucket POST must contain a field named '${name}'.  If it is specified, please check the order of the fields.`,
    );
  };
  if (field("X-Amz-Algorithm") !== ALGORITHM) throw invalid(`X-Amz-Algorithm only supports "${ALGORITHM}"`);
  const { accessKeyId, scope, region } = parseCredential(
    field("X-Amz-Credential"),
    field("X-Amz-Date"),
    invalid,
  );
  checkRegion(context, region, invalid);
  const [policy, signature] = [field("policy"), field("X-Amz-Signature")];
  const credential = findKey(context.options, context.store, accessKeyId);
  if (credential && !sameSignature(sign(signingKey(credential.secretAccessKey, scope), policy), signature)) {
    throw signatureMismatch(
      "The form's policy field is not the text that was signed. Send every field of the presigned post unchanged.",
    );
  }
  return callerOf(accessKeyId, credential);
}

function callerOf(accessKeyId: string, credential: Credential | undefined): Caller {
  return { kind: "key", accessKeyId, readOnly: credential?.readOnly, policy: credential?.policy };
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
  if (options.region === undefined || region === options.region) return;
  const error = malformed(`the region '${region}' is wrong; expecting '${options.region}'`, {
    Region: options.region,
  });
  error.extras.headers = { "x-amz-bucket-region": options.region };
  error.extras.hint = `The client signs for ${region}, but Bento's "region" option is ${options.region}. Make them agree, or unset the option.`;
  throw error;
}

function checkTime(
  context: Context,
  { signedAt, expiresIn, timestamp }: Claim,
  anyRequestTime: boolean,
): void {
  // Clients sign with the real time, wherever the server's clock has been moved.
  const ahead = anyRequestTime ? 0 : signedAt - Date.now();
  if (expiresIn === undefined) {
    if (Math.abs(ahead) <= MAX_SKEW) return;
    throw new ServiceError(
      "RequestTimeTooSkewed",
      403,
      "The difference between the request time and the current time is too large.",
      {
        details: {
          RequestTime: timestamp,
          ServerTime: new Date().toISOString(),
          MaxAllowedSkewMilliseconds: MAX_SKEW,
        },
        hint: "The client's clock is more than 15 minutes off. Fake timers do that: the runner plugins allow for them.",
      },
    );
  }
  if (ahead > MAX_SKEW) throw new ServiceError("AccessDenied", 403, "Request is not yet valid");
  const expiresAt = signedAt + expiresIn * 1000;
  if (!context.hasExpired(signedAt, expiresAt)) return;
  throw new ServiceError("AccessDenied", 403, "Request has expired", {
    details: {
      "X-Amz-Expires": expiresIn,
      Expires: new Date(expiresAt).toISOString(),
      ServerTime: new Date(context.now()).toISOString(),
    },
    hint: `The URL was good for ${expiresIn} seconds. Presign it again, or with a longer expiresIn.`,
  });
}
