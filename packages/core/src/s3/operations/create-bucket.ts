import type { CreateBucketRequest } from "@aws-sdk/client-s3";
import { type Context, DEFAULT_REGION } from "../../service/context.js";
import { authorize } from "../access/authorize.js";
import { notImplemented, s3Error } from "../errors.js";
import type { Input } from "../input.js";
import { checkBucketName } from "../names.js";
import { isKnownRegion, isRegionName } from "../regions.js";
import { initialSettings } from "../settings/initial.js";
import { type BucketRecord, buckets } from "../state.js";

export type CreateBucketInput = Input<CreateBucketRequest>;

/** Without a location constraint, the bucket is made in the context's region. */
export function createBucket(context: Context, input: CreateBucketInput): BucketRecord {
  const name = input.Bucket;
  checkBucketName(name);
  for (const action of actionsFor(input)) authorize(context, { action, bucket: name, input });
  if (input.BucketNamespace !== undefined && input.BucketNamespace !== "global") {
    throw notImplemented(`the bucket namespace "${input.BucketNamespace}"`);
  }
  const constraint = input.CreateBucketConfiguration?.LocationConstraint;
  const region = regionFor(context, constraint);
  const settings = initialSettings(context, input);
  const existing = buckets.get(context.store, name);
  if (existing) {
    // The oldest region alone lets an owner create a bucket again, and only without tags.
    if (region === DEFAULT_REGION && existing.region === DEFAULT_REGION && !settings.tags) return existing;
    throw s3Error("BucketAlreadyOwnedByYou", { details: { BucketName: name } });
  }
  const bucket = {
    name,
    region,
    created: context.now(),
    settings,
    ...(constraint === "EU" && { location: constraint }),
  };
  buckets.set(context.store, name, bucket);
  return bucket;
}

function actionsFor(input: CreateBucketInput): string[] {
  const actions = ["s3:CreateBucket"];
  if (input.ObjectLockEnabledForBucket)
    actions.push("s3:PutBucketObjectLockConfiguration", "s3:PutBucketVersioning");
  if (input.ObjectOwnership) actions.push("s3:PutBucketOwnershipControls");
  if (input.CreateBucketConfiguration?.Tags?.length) actions.push("s3:TagResource");
  const grants = Object.keys(input).some((member) => member.startsWith("Grant"));
  if (grants || (input.ACL && input.ACL !== "private")) actions.push("s3:PutBucketAcl");
  return actions;
}

function regionFor(context: Context, constraint: string | undefined): string {
  // s3cmd signs for "US" until it learns of a region.
  if (!constraint)
    return isRegionName(context.region) ? context.region : (context.options.region ?? DEFAULT_REGION);
  const region = constraint === "EU" ? "eu-west-1" : constraint;
  if (context.region !== DEFAULT_REGION) {
    if (region === context.region) return region;
    throw s3Error("IllegalLocationConstraintException", {
      message: `The ${constraint} location constraint is incompatible for the region specific endpoint this request was sent to.`,
      hint: `The client is set to ${context.region}. Make the LocationConstraint the same.`,
    });
  }
  const isRegion = context.caller.kind === "trusted" ? isRegionName(region) : isKnownRegion(context, region);
  if (region !== DEFAULT_REGION && isRegion) return region;
  throw s3Error("InvalidLocationConstraint", {
    details: { LocationConstraint: constraint },
    hint:
      region === DEFAULT_REGION
        ? "us-east-1 is the one region that must not be named: leave the LocationConstraint out."
        : `"${constraint}" is not the name of a region.`,
  });
}
