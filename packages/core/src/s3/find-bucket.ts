import { type Context, DEFAULT_REGION } from "../service/context.js";
import type { ServiceError } from "../service/service-error.js";
import { didYouMean } from "../support/suggest.js";
import { authorize } from "./access/authorize.js";
import { invalidRequest, s3Error } from "./errors.js";
import type { BucketInput } from "./input.js";
import { isRegionName } from "./regions.js";
import { type BucketRecord, buckets } from "./state.js";

/** The bucket that the input names. The caller has yet to be authorised. */
export function requireBucket(context: Context, { Bucket, ExpectedBucketOwner }: BucketInput): BucketRecord {
  const bucket = buckets.get(context.store, Bucket);
  if (!bucket) throw noSuchBucket(context, Bucket);
  if (ExpectedBucketOwner !== undefined) checkOwner(context, ExpectedBucketOwner);
  return bucket;
}

/** The bucket, if the caller may take `action` on it, or on `input.Key` where there is one. */
export function openBucket(
  context: Context,
  input: BucketInput & { Key?: string },
  action: string,
): BucketRecord {
  const bucket = requireBucket(context, input);
  authorize(context, { action, bucket, key: input.Key, input });
  return bucket;
}

function noSuchBucket({ store, caller }: Context, name: string): ServiceError {
  // An anonymous caller must not learn which buckets exist.
  const names = caller.kind === "anonymous" ? [] : Array.from(buckets.entries(store), ([known]) => known);
  return s3Error("NoSuchBucket", {
    details: { BucketName: name },
    hint: `There is no bucket "${name}".${didYouMean(name, names) || " Create it, or add it to a seed."}`,
  });
}

function checkOwner({ accountId, caller }: Context, expected: string): void {
  if (expected === accountId) return;
  const hint = `The request expects the bucket's owner to be ${expected}, but it is ${accountId}. The "accountId" option sets it.`;
  // The 400 is recorded for signed requests alone, and ceph/s3-tests expects 403 for an unsigned one.
  if (/^\d{12}$/.test(expected) || caller.kind === "anonymous") throw s3Error("AccessDenied", { hint });
  throw s3Error("InvalidBucketOwnerAWSAccountID", {
    message: `The value of the expected bucket owner parameter must be an AWS Account ID... [${expected}]`,
    hint,
  });
}

/**
 * A client of another region is redirected. Without the `region` option, us-east-1 is only what a bucket or a
 * client gets when none was named, so it goes with any region.
 */
export function checkRegion(context: Context, bucketName: string | undefined): void {
  const { options, caller, store, region: asked } = context;
  if (caller.kind === "trusted" || (options.region === undefined && asked === DEFAULT_REGION)) return;
  const { name, region = asked } = buckets.get(store, bucketName ?? "") ?? {};
  if (
    region === asked ||
    (options.region === undefined && (region === DEFAULT_REGION || !isRegionName(asked)))
  )
    return;
  throw s3Error("PermanentRedirect", {
    details: { Endpoint: `${name}.s3.${region}.amazonaws.com`, Bucket: name },
    headers: { "x-amz-bucket-region": region },
    hint: options.region
      ? `The bucket is in ${region}, but Bento's "region" option is ${asked}. Unset the option to serve every region.`
      : `The bucket is in ${region}, but the client's region is ${asked}. Make them agree, or set followRegionRedirects.`,
  });
}

/** For a request to the accelerated endpoint. A bucket that was never given the setting is served. */
export function checkAccelerated({ store }: Context, name: string | undefined): void {
  if (buckets.get(store, name ?? "")?.settings.accelerate !== "Suspended") return;
  throw invalidRequest(
    "S3 Transfer Acceleration is disabled on this bucket",
    "Turn the bucket's acceleration on, or the client's useAccelerateEndpoint off.",
  );
}
