import type { Context } from "../../service/context.js";
import { openBucket } from "../access.js";
import { BUCKET_MEMBERS, type BucketInput, bucketAddress } from "../address.js";
import { type IndexSummary, indexSummary } from "../outputs.js";
import { listNames, NAME_LISTING_MEMBERS, type NameListingInput } from "../paging.js";
import { readInput, structure } from "../shapes.js";
import { vectorIndexes } from "../state.js";

const SHAPE = structure({ ...BUCKET_MEMBERS, ...NAME_LISTING_MEMBERS });

export function listIndexes(
  context: Context,
  given: unknown,
): { indexes: IndexSummary[]; nextToken?: string } {
  const input = readInput<BucketInput & NameListingInput>(SHAPE, given);
  const address = bucketAddress(context, input);
  const { name } = openBucket(context, "ListIndexes", address);
  const { records, nextToken } = listNames(context.store, vectorIndexes, `${name}/`, input);
  return { indexes: records.map((index) => indexSummary(index, address.bucketArn)), nextToken };
}
