import type { Context } from "../../service/context.js";
import { invalidArgument, invalidRequest } from "../errors.js";
import { buckets, type Encryption } from "../state.js";

/** Regions that opened before 2014. The rest have never taken Signature Version 2. */
const V2_REGIONS = [
  "us-east-1",
  "us-west-1",
  "us-west-2",
  "us-gov-west-1",
  "eu-west-1",
  "ap-northeast-1",
  "ap-southeast-1",
  "ap-southeast-2",
  "sa-east-1",
];

const USE_V4 =
  'Switch the client to Version 4: signatureVersion: "v4" in aws-sdk 2, or Config(signature_version="s3v4") in boto3.';

const signedWithV2 = new WeakSet<Context>();

/** Notes that the request is signed with Version 2. Throws if the bucket's region does not accept that. */
export function acceptV2(context: Context, bucket: string | undefined): void {
  if (context.caller.kind === "trusted") return;
  const region = buckets.get(context.store, bucket ?? "")?.region ?? context.region;
  if (!V2_REGIONS.includes(region)) {
    throw invalidRequest(
      "The authorization mechanism you have provided is not supported. Please use AWS4-HMAC-SHA256.",
      `This is Signature Version 2, which ${region} does not accept. ${USE_V4}`,
    );
  }
  signedWithV2.add(context);
}

/** The value of the condition key `s3:signatureversion`, for a signed request. */
export function signatureVersion(context: Context): string {
  return signedWithV2.has(context) ? "AWS" : "AWS4-HMAC-SHA256";
}

/** KMS needs a Version 4 signature, so an object under it cannot be public either. */
export function requireSignatureForKms(context: Context, { type }: Encryption): void {
  if (!type.startsWith("aws:kms")) return;
  const isAnonymous = context.caller.kind === "anonymous";
  if (!isAnonymous && !signedWithV2.has(context)) return;
  throw invalidArgument(
    "Requests specifying Server Side Encryption with AWS KMS managed keys require AWS Signature Version 4.",
    "Authorization",
    undefined,
    isAnonymous
      ? "An object under KMS cannot be public. Use a presigned URL, or AES256 as its encryption."
      : USE_V4,
  );
}
