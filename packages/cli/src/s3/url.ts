import { UsageError } from "../terminal/exit.js";

const SCHEME = "s3://";

export interface S3Location {
  readonly bucket: string;
  /** A key or a prefix, which may be empty. */
  readonly key: string;
}

export function isS3Url(text: string): boolean {
  return text.startsWith(SCHEME);
}

/** The scheme may be left out. All after the bucket is the key as it stands, with no percent-decoding. */
export function parseS3Url(text: string): S3Location {
  const [bucket = "", ...key] = (isS3Url(text) ? text.slice(SCHEME.length) : text).split("/");
  if (bucket === "") throw new UsageError(`"${text}" names no bucket. Write s3://BUCKET/KEY.`);
  return { bucket, key: key.join("/") };
}

/** For a command that takes an object, and not a bucket. */
export function parseObjectUrl(text: string, otherwise: string): S3Location {
  const at = parseS3Url(text);
  if (at.key === "")
    throw new UsageError(`s3://${at.bucket} is a bucket. Name an object in it, or ${otherwise}.`);
  return at;
}

export function urlOf({ bucket, key }: S3Location): string {
  return `${SCHEME}${bucket}/${key}`;
}
