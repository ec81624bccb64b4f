import type { ListBucketsOutput, ListBucketsRequest } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import { arnOf, authorize } from "../access/authorize.js";
import { ownerOf } from "../access/owner.js";
import { invalidArgument } from "../errors.js";
import { readToken, tokenAfter } from "../listing/token.js";
import { isKnownRegion } from "../regions.js";
import { buckets } from "../state.js";

const MAX_BUCKETS = 10_000;

export function listBuckets(context: Context, input: ListBucketsRequest): ListBucketsOutput {
  authorize(context, { action: "s3:ListAllMyBuckets", input });
  const { MaxBuckets, ContinuationToken, Prefix, BucketRegion } = input;
  const limit = MaxBuckets ?? MAX_BUCKETS;
  if (limit < 1 || limit > MAX_BUCKETS) {
    throw invalidArgument(
      `Argument max-buckets must be an integer between 1 and ${MAX_BUCKETS}`,
      "max-buckets",
      limit,
    );
  }
  if (BucketRegion && !isKnownRegion(context, BucketRegion))
    throw invalidArgument(`Argument value ${BucketRegion} is not a valid AWS Region`, "bucket-region");
  const after = ContinuationToken ? readToken(ContinuationToken).last : "";
  const found = Array.from(buckets.entries(context.store, Prefix, after), ([, bucket]) => bucket).filter(
    ({ name, region }) => name !== after && (!BucketRegion || region === BucketRegion),
  );
  const last = found.length > limit ? found[limit - 1] : undefined;
  // S3 names regions only to a request that uses one of the paging parameters.
  const paged = (MaxBuckets ?? ContinuationToken ?? Prefix ?? BucketRegion) !== undefined;
  return {
    Owner: ownerOf(context),
    Buckets: found.slice(0, limit).map(({ name, created, region }) => ({
      Name: name,
      CreationDate: new Date(created - (created % 1000)),
      BucketRegion: paged ? region : undefined,
      BucketArn: arnOf(name),
    })),
    ContinuationToken: last && tokenAfter(last.name),
    Prefix,
  };
}
