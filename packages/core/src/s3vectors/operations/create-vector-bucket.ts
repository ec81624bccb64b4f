import type { Context } from "../../service/context.js";
import { bucketAddress, nameShape } from "../address.js";
import { CREATION_MEMBERS, type CreationInput, permitCreation } from "../creation.js";
import { vectorsError } from "../errors.js";
import { readInput, required, structure } from "../shapes.js";
import { vectorBuckets } from "../state.js";

const MAX_BUCKETS = 10_000;
const SHAPE = structure({ vectorBucketName: required(nameShape), ...CREATION_MEMBERS });

export function createVectorBucket(context: Context, given: unknown): { vectorBucketArn: string } {
  const input = readInput<CreationInput & { vectorBucketName: string }>(SHAPE, given);
  const { store } = context;
  const address = bucketAddress(context, input);
  const name = address.vectorBucket;
  const settings = permitCreation(context, "CreateVectorBucket", address, input);
  if (vectorBuckets.get(store, name)) {
    const hint = `"${name}" exists already. Catch ConflictException if that is fine.`;
    throw vectorsError("ConflictException", "A vector bucket with the specified name already exists", hint);
  }
  if (vectorBuckets.size(store) >= MAX_BUCKETS) {
    const hint = `An account has at most ${MAX_BUCKETS} vector buckets in a region. Delete some.`;
    throw vectorsError("ServiceQuotaExceededException", "The vector bucket quota has been reached", hint);
  }
  const allowsClassic = context.options.defaults === "legacy";
  const defaultIndexMode = allowsClassic ? "CLASSIC" : "ENHANCED";
  vectorBuckets.set(store, name, {
    name,
    createdAt: context.now(),
    ...settings,
    defaultIndexMode,
    allowsClassic,
  });
  return { vectorBucketArn: address.bucketArn };
}
