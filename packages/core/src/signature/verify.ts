import { ServiceError } from "../service/service-error.js";
import type { WireRequest } from "../service/wire.js";
import type { Claim } from "./claim.js";
import { canonicalPath, canonicalQuery, sameSignature, sign, stringToSign } from "./sigv4.js";

const EXTRA_SPACE = /\t| {2}/;

export function signatureMismatch(hint: string, details?: Record<string, unknown>): ServiceError {
  return new ServiceError(
    "SignatureDoesNotMatch",
    403,
    "The request signature we calculated does not match the signature you provided. Check your key and signing method.",
    { hint, details },
  );
}

function canonicalRequest(
  request: WireRequest,
  claim: Claim,
  payloadHash: string,
  method = request.method,
): string {
  let headers = "";
  for (const name of claim.signedHeaders) {
    const value = request.headers[name] ?? "";
    headers += `${name}:${EXTRA_SPACE.test(value) ? value.replace(/[ \t]+/g, " ") : value}\n`;
  }
  const path = canonicalPath(request.basePath + request.path, claim.service);
  return `${method}\n${path}\n${canonicalQuery(request.query)}\n${headers}\n${claim.signedHeaders.join(";")}\n${payloadHash}`;
}

export function verifySignature(request: WireRequest, claim: Claim, key: Buffer, payloadHash: string): void {
  const matches = (canonical: string): boolean =>
    sameSignature(sign(key, stringToSign(claim.timestamp, claim.scope, canonical)), claim.signature);
  const canonical = canonicalRequest(request, claim, payloadHash);
  if (matches(canonical)) return;
  const signedMethod = ["GET", "PUT", "HEAD", "DELETE", "POST"].find((method) =>
    matches(canonicalRequest(request, claim, payloadHash, method)),
  );
  throw signatureMismatch(
    signedMethod
      ? `The request was signed for ${signedMethod} but sent as ${request.method}. Sign it for the method that you send.`
      : explainMismatch(request, claim),
    {
      AWSAccessKeyId: claim.accessKeyId,
      StringToSign: stringToSign(claim.timestamp, claim.scope, canonical),
      SignatureProvided: claim.signature,
      CanonicalRequest: canonical,
    },
  );
}

function explainMismatch({ headers }: WireRequest, { signedHeaders, accessKeyId }: Claim): string {
  const missing = signedHeaders.filter((name) => headers[name] === undefined);
  if (missing.length > 0)
    return `The signature covers headers that were not sent: ${missing.join(", ")}. Send them as signed.`;
  const notAscii = signedHeaders.find((name) => /[\x80-\xff]/.test(headers[name] ?? ""));
  if (notAscii) {
    return `The header ${notAscii} is not ASCII, so the client may have signed other bytes than it sent. Encode the value, with encodeURIComponent for one.`;
  }
  return (
    `Either the secret is not that of the key ${accessKeyId}, or the path, the query or a signed header (${signedHeaders.join(", ")}) changed after signing. ` +
    `The host that arrived is ${headers.host}.`
  );
}

/** S3 acts on no `x-amz-*` header that the signature does not cover. */
export function requireSignedHeaders({ headers }: WireRequest, { signedHeaders }: Claim): void {
  const unsigned: string[] = [];
  for (const name in headers) {
    const mustSign = name.startsWith("x-amz-")
      ? name !== "x-amz-content-sha256"
      : name === "host" && !headers[":authority"];
    if (mustSign && !signedHeaders.includes(name)) unsigned.push(name);
  }
  if (unsigned.length === 0) return;
  throw new ServiceError(
    "AccessDenied",
    403,
    "There were headers present in the request which were not signed",
    {
      details: { HeadersNotSigned: unsigned.join(", ") },
      hint: `Not signed: ${unsigned.join(", ")}. Leave them out, or sign them: getSignedUrl does so for those in its unhoistableHeaders option.`,
    },
  );
}
