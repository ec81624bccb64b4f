import type { Context } from "../service/context.js";
import type { WireRequest } from "../service/wire.js";
import { callerArn } from "./principal.js";

/** What a request gives each condition key. Names ignore case; `undefined` is an absent key. */
export type ConditionValues = Record<string, string | number | boolean | readonly string[] | undefined>;

/** The values of one key for the request at hand, or nothing if it is absent. */
export type Lookup = (key: string) => readonly string[] | undefined;

/** A name that ends in a slash takes a tag's key after it. */
export const CONDITION_KEYS: readonly string[] = [
  ...prefixed("aws", "CurrentTime EpochTime RequestedRegion ResourceAccount SecureTransport SourceIp"),
  ...prefixed("aws", "Referer UserAgent PrincipalAccount PrincipalArn PrincipalType userid username"),
  ...prefixed("aws", "RequestTag/ ResourceTag/ TagKeys PrincipalIsAWSService ViaAWSService"),
  // Only AWS's own services send these, so they are rightly absent from every request here.
  ...prefixed("aws", "SourceArn SourceAccount SourceOrgID PrincipalServiceName"),
  ...prefixed("s3", "prefix delimiter max-keys VersionId LocationConstraint ResourceAccount TlsVersion"),
  ...prefixed("s3", "authType signatureversion signatureAge if-match if-none-match ObjectCreationOperation"),
  ...prefixed("s3", "BucketTag/ ExistingObjectTag/ RequestObjectTag/ RequestObjectTagKeys"),
  ...prefixed("s3", "object-lock-mode object-lock-legal-hold object-lock-retain-until-date"),
  ...prefixed("s3", "object-lock-remaining-retention-days x-amz-content-sha256 x-amz-object-ownership"),
  ...prefixed("s3", "x-amz-acl x-amz-grant-read x-amz-grant-write x-amz-grant-full-control"),
  ...prefixed("s3", "x-amz-grant-read-acp x-amz-grant-write-acp x-amz-copy-source x-amz-metadata-directive"),
  ...prefixed("s3", "x-amz-storage-class x-amz-website-redirect-location x-amz-server-side-encryption"),
  ...prefixed("s3", "x-amz-server-side-encryption-aws-kms-key-id"),
  ...prefixed("s3", "x-amz-server-side-encryption-customer-algorithm"),
  ...prefixed("s3vectors", "sseType kmsKeyArn VectorBucketTag/"),
];

function prefixed(service: string, names: string): string[] {
  return names.split(" ").map((name) => `${service}:${name}`);
}

export function isConditionKey(key: string): boolean {
  const name = key.toLowerCase().replace(/\/.+/s, "/");
  return !key.endsWith("/") && CONDITION_KEYS.some((known) => known.toLowerCase() === name);
}

/** The keys that come from the connection and the headers of any service's request. */
export function wireConditions({ remoteAddress, headers }: WireRequest): ConditionValues {
  return {
    "aws:SourceIp": remoteAddress.replace(/^::ffff:(?=\d+\.)/, ""),
    "aws:Referer": headers.referer,
    "aws:UserAgent": headers["user-agent"],
  };
}

/** Gathers the values only if a policy asks for one. */
export function lookupFor(context: Context, more: (() => ConditionValues) | undefined): Lookup {
  let values: Map<string, readonly string[]> | undefined;
  return (key) => {
    if (!values) {
      values = new Map();
      for (const [name, value] of Object.entries({ ...globalConditions(context), ...more?.() })) {
        if (value !== undefined)
          values.set(name.toLowerCase(), typeof value === "object" ? value : [String(value)]);
      }
    }
    return values.get(key.toLowerCase());
  };
}

function globalConditions(context: Context): ConditionValues {
  const { caller, accountId } = context;
  const user = caller.kind === "key" ? caller.accessKeyId : undefined;
  return {
    "aws:CurrentTime": new Date(context.now()).toISOString(),
    "aws:EpochTime": Math.floor(context.now() / 1000),
    "aws:RequestedRegion": context.region,
    "aws:ResourceAccount": accountId,
    // Bento's plain HTTP stands in for AWS's HTTPS. The usual "deny without TLS" must not refuse everything.
    "aws:SecureTransport": true,
    "aws:PrincipalType": user ? "User" : "Anonymous",
    "aws:PrincipalAccount": user ? accountId : "anonymous",
    "aws:PrincipalArn": user && callerArn(accountId, user),
    "aws:PrincipalIsAWSService": user && false,
    "aws:ViaAWSService": false,
    "aws:userid": user ?? "anonymous",
    "aws:username": user,
  };
}
