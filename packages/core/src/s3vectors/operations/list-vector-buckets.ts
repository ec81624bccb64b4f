import { authorize } from "../../iam/authorize.js";
import type { ConnectedContext } from "../access.js";
import { bucketArn } from "../address.js";
import { type BucketSummary, bucketSummary } from "../outputs.js";
import { listNames, NAME_LISTING_MEMBERS, type NameListingInput } from "../paging.js";
import { readInput, structure } from "../shapes.js";
import { vectorBuckets } from "../state.js";

export function listVectorBuckets(
  context: ConnectedContext,
  given: unknown,
): { vectorBuckets: BucketSummary[]; nextToken?: string } {
  const input = readInput<NameListingInput>(structure(NAME_LISTING_MEMBERS), given);
  authorize(context, {
    action: "s3vectors:ListVectorBuckets",
    resource: "*",
    conditions: context.connection,
  });
  const { records, nextToken } = listNames(context.store, vectorBuckets, "", input);
  return {
    vectorBuckets: records.map((bucket) => bucketSummary(bucket, bucketArn(context, bucket.name))),
    nextToken,
  };
}
