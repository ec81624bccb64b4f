import { awsHostOf } from "../../service/aws-hosts.js";
import type { WireRequest } from "../../service/wire.js";
import { memoize } from "../../support/memoize.js";
import { s3Error } from "../errors.js";

export interface Address {
  bucket?: string;
  key?: string;
}

// `posters.localhost`, `posters.s3.localhost`, or one of AWS's rarer names when a proxy leads it here.
const VIRTUAL_HOST =
  /^(.{3,}?)(?:\.s3(?:[.-][a-z0-9-]+){0,2}\.amazonaws\.com|(?:\.s3)?\.localhost)(?::\d+)?$/;
// The longest name in DNS, and a port. The pattern's work grows with the square of the length.
const MAX_HOST = 253 + ":65535".length;

/** The bucket and key, in path style or virtual-hosted style. Dots and doubled slashes stay, and a plus is a space. */
export function addressOf(request: WireRequest): Address {
  const path = request.path.slice(1);
  const hosted = hostedBucket(request);
  if (hosted) return { bucket: hosted, key: decode(path) };
  const slash = path.indexOf("/");
  if (slash < 0) return { bucket: decode(path) };
  return { bucket: decode(path.slice(0, slash)) ?? "", key: decode(path.slice(slash + 1)) };
}

export function hostedBucket({ headers, basePath }: WireRequest): string | undefined {
  const host = headers.host ?? "";
  // Under a base path the host is the app's own.
  if (basePath || host.length > MAX_HOST) return undefined;
  return bucketIn(host) ?? undefined;
}

const bucketIn = memoize((host) => {
  const name = host.toLowerCase();
  return awsHostOf(name.replace(/:\d+$/, ""))?.bucket ?? VIRTUAL_HOST.exec(name)?.[1] ?? null;
});

function decode(text: string): string | undefined {
  if (!/[%+]/.test(text)) return text || undefined;
  try {
    return decodeURIComponent(text.replaceAll("+", " ")) || undefined;
  } catch {
    throw s3Error("InvalidURI", { details: { URI: text }, hint: "The path is not percent-encoded UTF-8." });
  }
}
