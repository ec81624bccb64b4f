import type { Context } from "../service/context.js";
import { invalid, quote, vectorsError } from "./errors.js";
import { type Shape, text } from "./shapes.js";

/** Where a request points. Nothing need exist there. */
export interface Address {
  readonly vectorBucket: string;
  readonly index?: string;
  /** In the region and account that the caller used. */
  readonly bucketArn: string;
}

export interface IndexAddress extends Address {
  readonly index: string;
}

export interface BucketInput {
  vectorBucketName?: string;
  vectorBucketArn?: string;
}

export interface IndexInput {
  vectorBucketName?: string;
  indexName?: string;
  indexArn?: string;
}

const NAME = "[a-z0-9][a-z0-9-.]{1,61}[a-z0-9]";
const BUCKET_ARN = `arn:aws[-a-z0-9]*:s3vectors:[a-z0-9-]+:[0-9]{12}:bucket/${NAME}`;
const EXAMPLE = "arn:aws:s3vectors:us-east-1:123456789012:bucket/media";

function arnShape(pattern: string, example: string): Shape {
  return text(undefined, {
    test: new RegExp(`^${pattern}$`),
    shown: pattern,
    hint: `It takes the form ${example}.`,
  });
}

export const nameShape: Shape = text([3, 63]);
export const resourceArnShape: Shape = arnShape(
  `${BUCKET_ARN}(/index/${NAME})?`,
  `${EXAMPLE}, or that and /index/movies`,
);
export const BUCKET_MEMBERS: Record<string, Shape> = {
  vectorBucketName: nameShape,
  vectorBucketArn: arnShape(BUCKET_ARN, EXAMPLE),
};
export const INDEX_MEMBERS: Record<string, Shape> = {
  vectorBucketName: nameShape,
  indexName: nameShape,
  indexArn: arnShape(`${BUCKET_ARN}/index/${NAME}`, `${EXAMPLE}/index/movies`),
};

export function arnOf({ bucketArn, index }: Address): string {
  return index === undefined ? bucketArn : `${bucketArn}/index/${index}`;
}

/** Takes any text, and checks nothing. */
export function splitArn(arn: string): {
  region?: string;
  account?: string;
  vectorBucket?: string;
  index?: string;
} {
  const [head = "", vectorBucket, , index] = arn.split("/", 4);
  const [, , , region, account] = head.split(":", 5);
  return { region, account, vectorBucket, index };
}

export function bucketAddress(context: Context, { vectorBucketName, vectorBucketArn }: BucketInput): Address {
  if (vectorBucketName !== undefined && vectorBucketArn === undefined)
    return named(context, vectorBucketName);
  if (vectorBucketName === undefined && vectorBucketArn !== undefined)
    return arnAddress(context, vectorBucketArn);
  throw invalid(
    "Must specify either vectorBucketName or vectorBucketArn but not both",
    `The request has ${vectorBucketName === undefined ? "neither" : "both"}. Send one of them.`,
  );
}

export function indexAddress(
  context: Context,
  { vectorBucketName, indexName, indexArn }: IndexInput,
): IndexAddress {
  const given = Object.entries({ vectorBucketName, indexName, indexArn }).filter(
    ([, value]) => value !== undefined,
  );
  if (indexArn !== undefined && given.length === 1) return arnAddress(context, indexArn) as IndexAddress;
  if (vectorBucketName !== undefined && indexName !== undefined && given.length === 2) {
    return withIndex(named(context, vectorBucketName), indexName);
  }
  throw invalid(
    "Must specify either indexArn or both vectorBucketName and indexName",
    `The request has ${given.map(([member]) => member).join(" and ") || "none of them"}. Send indexArn alone, or the two names; this operation takes no vectorBucketArn.`,
  );
}

export function withIndex(bucket: Address, index: string): IndexAddress {
  if (/^[a-z0-9][a-z0-9.-]*[a-z0-9]$/.test(index)) return { ...bucket, index };
  const hint = nameHint(index, "lower-case letters, digits, hyphens and dots", /[^a-z0-9.]+/g);
  throw invalid("Invalid index name", hint, { path: "indexName" });
}

/** For an ARN that has passed its shape. */
export function arnAddress(context: Context, arn: string): Address {
  const { region, account, vectorBucket = "", index } = splitArn(arn);
  const { options } = context;
  const address = { ...named(context, vectorBucket), bucketArn: arn.split("/", 2).join("/"), index };
  if (options.accountId !== undefined && account !== options.accountId) {
    const hint = `The ARN is in account ${account}, and Bento's "accountId" option is ${options.accountId}. Make them agree, or unset the option.`;
    throw vectorsError("AccessDeniedException", `Access denied to resource: ${arn}`, hint);
  }
  if (options.region !== undefined && region !== options.region) {
    const hint = `The ARN is in ${region}, and Bento's "region" option is ${options.region}. Make them agree, or unset the option.`;
    const message = `The specified ${index === undefined ? "vector bucket" : "index"} could not be found`;
    throw vectorsError("NotFoundException", message, hint);
  }
  return address;
}

export function bucketArn({ region, accountId }: Context, vectorBucket: string): string {
  return `arn:aws:s3vectors:${region}:${accountId}:bucket/${vectorBucket}`;
}

function named(context: Context, vectorBucket: string): Address {
  if (/^[a-z0-9][a-z0-9-]*[a-z0-9]$/.test(vectorBucket)) {
    return { vectorBucket, bucketArn: bucketArn(context, vectorBucket) };
  }
  const hint = nameHint(vectorBucket, "lower-case letters, digits and hyphens", /[^a-z0-9]+/g);
  throw invalid("Invalid vector bucket name", hint, { path: "vectorBucketName" });
}

function nameHint(name: string, allowed: string, others: RegExp): string {
  const corrected = name
    .toLowerCase()
    .replace(others, "-")
    .replace(/^[.-]+|[.-]+$/g, "");
  const suggestion = corrected.length >= 3 ? ` Try "${corrected}".` : "";
  return `${quote(name)} must have only ${allowed}, and start and end with a letter or digit.${suggestion}`;
}
