import type { Context } from "../../service/context.js";
import { openBucket } from "../access.js";
import { BUCKET_MEMBERS, bucketAddress } from "../address.js";
import { vectorsError } from "../errors.js";
import { readInput, structure } from "../shapes.js";
import { vectorBuckets, vectorIndexes } from "../state.js";

export function deleteVectorBucket(context: Context, given: unknown): object {
  const address = bucketAddress(context, readInput(structure(BUCKET_MEMBERS), given));
  const { name } = openBucket(context, "DeleteVectorBucket", address);
  const [first] = vectorIndexes.entries(context.store, `${name}/`);
  if (first) {
    const hint = `It still has the index "${first[1].name}". Delete every index first.`;
    throw vectorsError("ConflictException", "The specified vector bucket is not empty", hint);
  }
  vectorBuckets.delete(context.store, name);
  return {};
}
