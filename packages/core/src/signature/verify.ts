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

/** The details of a mismatch. `text` holds one byte to a character. */
export function signedText(
  { accessKeyId, signature }: { accessKeyId: string; signature: string },
  text: string,
): Record<string, string> {
  return {
    AWSAccessKeyId: accessKeyId,
    StringToSign: text,
    SignatureProvided: signature,
    StringToSignBytes: spacedHex(text),
  };
}

function spacedHex(text: string): string {
  return Buffer.from(text, "latin1")
    .toString("hex")
    .replace(/..(?!$)/g, "$& ");
}

/** Text as a header would carry it: one character for each byte of its UTF-8. */
export function asHeaderBytes(text: string): string {
  return Buffer.from(text).toString("latin1");
}

/** aws-sdk 2 presigns `x-amz-*` headers and sends them in the query alone, where S3 finds them. */
function signedValue({ headers, query }: WireRequest, name: string): string | undefined {
  if (headers[name] !== undefined || !name.startsWith("x-amz-")) return headers[name];
  const found = [...query].find(([parameter]) => parameter.toLowerCase() === name);
  return found && asHeaderBytes(found[1].trim());
}

function canonicalRequest(
  request: WireRequest,
  claim: Claim,
  payloadHash: string,
  method = request.method,
): string {
  let headers = "";
  for (const name of claim.signedHeaders) {
    const value = signedValue(request, name) ?? "";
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
      ...signedText(claim, stringToSign(claim.timestamp, claim.scope, canonical)),
      CanonicalRequest: canonical,
      CanonicalRequestBytes: spacedHex(canonical),
    },
  );
}

function explainMismatch(request: WireRequest, { signedHeaders, accessKeyId }: Claim): string {
  const { headers, path } = request;
  const missing = signedHeaders.filter((name) => signedValue(request, name) === undefined);
  if (missing.length > 0)
    return `The signature covers headers that were not sent: ${missing.join(", ")}. Send them as signed.`;
  if (path.includes("+")) return "S3 reads a + in the path as a space. Send a plus as %2B.";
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
  for (const name of Object.keys(headers)) {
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
