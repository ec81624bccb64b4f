import {
  ALGORITHM,
  canonicalPath,
  canonicalQuery,
  formatTimestamp,
  sign,
  signingKey,
  stringToSign,
  UNSIGNED_PAYLOAD,
  uriEncode,
} from "./sigv4.js";

export interface PresignInput {
  endpoint: string;
  method: string;
  bucket: string;
  key: string;
  region: string;
  credentials: { accessKeyId: string; secretAccessKey: string };
  signedAt: number;
  expiresIn: number;
  /** More parameters to sign. */
  query?: [name: string, value: string][];
}

/** A path-style S3 URL that carries its own signature. */
export function presignUrl(input: PresignInput): string {
  const { origin, host, pathname } = new URL(input.endpoint);
  const path = `${pathname.replace(/\/$/, "")}/${input.bucket}/${input.key.split("/").map(uriEncode).join("/")}`;
  const timestamp = formatTimestamp(input.signedAt);
  const scope = `${timestamp.slice(0, 8)}/${input.region}/s3/aws4_request`;
  const query = canonicalQuery([
    ["X-Amz-Algorithm", ALGORITHM],
    ["X-Amz-Credential", `${input.credentials.accessKeyId}/${scope}`],
    ["X-Amz-Date", timestamp],
    ["X-Amz-Expires", String(input.expiresIn)],
    ["X-Amz-SignedHeaders", "host"],
    ...(input.query ?? []),
  ]);
  const canonical = [
    input.method,
    canonicalPath(path, "s3"),
    query,
    `host:${host}`,
    "",
    "host",
    UNSIGNED_PAYLOAD,
  ].join("\n");
  const signature = sign(
    signingKey(input.credentials.secretAccessKey, scope),
    stringToSign(timestamp, scope, canonical),
  );
  return `${origin}${path}?${query}&X-Amz-Signature=${signature}`;
}
