import type { Context } from "../../service/context.js";
import { openBucket } from "../access.js";
import { BUCKET_MEMBERS, bucketAddress } from "../address.js";
import { type BucketSummary, bucketSummary } from "../outputs.js";
import { readInput, structure } from "../shapes.js";
import type { Encryption, IndexMode } from "../state.js";

interface Output {
  vectorBucket: BucketSummary & { encryptionConfiguration: Encryption; defaultIndexMode: IndexMode };
}

export function getVectorBucket(context: Context, given: unknown): Output {
  const address = bucketAddress(context, readInput(structure(BUCKET_MEMBERS), given));
  const bucket = openBucket(context, "GetVectorBucket", address);
  return {
    vectorBucket: {
      ...bucketSummary(bucket, address.bucketArn),
      encryptionConfiguration: bucket.encryption,
      defaultIndexMode: bucket.defaultIndexMode,
    },
  };
}
