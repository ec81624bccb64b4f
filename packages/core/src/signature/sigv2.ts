import { createHmac } from "node:crypto";
import { ServiceError } from "../service/service-error.js";
import type { WireRequest } from "../service/wire.js";
import { missingDate, severalMechanisms } from "./claim.js";
import { sameSignature } from "./sigv4.js";
import { asHeaderBytes, signatureMismatch, signedText } from "./verify.js";

/** The only query parameters that Signature Version 2 covers. */
const SUBRESOURCES = new Set(
  `accelerate acl analytics cors delete inventory lifecycle location logging metrics notification object-lock
  partNumber policy replication requestPayment response-cache-control response-content-disposition
  response-content-encoding response-content-language response-content-type response-expires restore select
  select-type tagging torrent uploadId uploads versionId versioning versions website`.split(/\s+/),
);

/** What a request says about its Version 2 signature, before anything is verified. */
export type ClaimV2 = { accessKeyId: string; signature: string } & (
  | { presigned: false; timestamp: string; signedAt: number }
  | { presigned: true; expiresAt: number }
);

export function readClaimV2({ headers, query }: WireRequest): ClaimV2 {
  const { authorization } = headers;
  const inQuery = query.has("AWSAccessKeyId");
  if (query.has("X-Amz-Algorithm") || (authorization && inQuery)) throw severalMechanisms();
  if (inQuery) return fromQuery(query);
  const [, accessKeyId, signature] = /^AWS ([^:\s]+):(\S+)$/.exec(authorization ?? "") ?? [];
  if (!accessKeyId || !signature) {
    throw new ServiceError(
      "InvalidArgument",
      400,
      "AWS authorization header is invalid.  Expected AwsAccessKeyId:signature",
      { details: { ArgumentName: "Authorization", ArgumentValue: authorization } },
    );
  }
  const timestamp = headers["x-amz-date"] ?? headers.date ?? "";
  const signedAt = Date.parse(timestamp);
  if (!(signedAt >= -60_000)) throw missingDate();
  return { presigned: false, accessKeyId, signature, timestamp, signedAt };
}

function fromQuery(query: URLSearchParams): ClaimV2 {
  const [accessKeyId, signature, expires] = ["AWSAccessKeyId", "Signature", "Expires"].map((name) =>
    query.get(name),
  );
  if (!accessKeyId || !signature || !expires) {
    throw new ServiceError(
      "AccessDenied",
      403,
      "Query-string authentication requires the Signature, Expires and AWSAccessKeyId parameters",
    );
  }
  if (!/^-?\d{1,12}$/.test(expires))
    throw new ServiceError("AccessDenied", 403, `Invalid date (should be seconds since epoch): ${expires}`);
  return { presigned: true, accessKeyId, signature, expiresAt: Number(expires) * 1000 };
}

/** `text` holds one byte to a character. */
export function signV2(secret: string, text: string): string {
  return createHmac("sha1", secret).update(text, "latin1").digest("base64");
}

/** `hostedBucket` is the bucket that the host names, which is signed as if it were in the path. */
export function verifySignatureV2(
  request: WireRequest,
  claim: ClaimV2,
  secret: string,
  hostedBucket: string | undefined,
): void {
  const [head, subresources] = [signedHead(request, claim), subresourcesOf(request.query)];
  const texts = resourcesOf(request, hostedBucket).map((resource) => head + resource + subresources);
  if (texts.some((text) => sameSignature(signV2(secret, text), claim.signature))) return;
  const type = request.headers["content-type"];
  throw signatureMismatch(
    `Signature Version 2 covers the method, the path, every x-amz-* header, Content-MD5 and Content-Type, which arrived ${type ? `as "${type}"` : "empty"}. ` +
      `Send each as it was signed, and sign with the secret of the key ${claim.accessKeyId}.`,
    signedText(claim, texts[0] as string),
  );
}

function signedHead({ method, headers, query }: WireRequest, claim: ClaimV2): string {
  const amz = new Map<string, string>();
  // Presigning moves these headers into the query.
  for (const [name, value] of claim.presigned ? query : []) {
    if (/^x-amz-/i.test(name)) amz.set(name.toLowerCase(), asHeaderBytes(value.trim()));
  }
  for (const name in headers) if (name.startsWith("x-amz-")) amz.set(name, headers[name] ?? "");
  const date = claim.presigned ? query.get("Expires") : amz.has("x-amz-date") ? "" : headers.date;
  const lines = [...amz.keys()].sort().map((name) => `${name}:${amz.get(name)}`);
  return [method, headers["content-md5"], headers["content-type"], date, ...lines, ""].join("\n");
}

/** AWS's own form comes first. boto3 signs the path that it would send to AWS, whatever the endpoint. */
function resourcesOf({ basePath, path }: WireRequest, hostedBucket: string | undefined): string[] {
  if (hostedBucket) return [`/${hostedBucket}${path}`];
  return [basePath + path, path, ...(/^\/[^/]+$/.test(path) ? [`${path}/`] : [])];
}

function subresourcesOf(query: URLSearchParams): string {
  const pairs = [...query].filter(([name]) => SUBRESOURCES.has(name)).sort(([a], [b]) => (a < b ? -1 : 1));
  const text = pairs.map(([name, value]) => (value ? `${name}=${asHeaderBytes(value)}` : name)).join("&");
  return text && `?${text}`;
}
