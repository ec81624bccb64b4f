import type { Context } from "../../service/context.js";
import { openIndex } from "../access.js";
import { INDEX_MEMBERS, indexAddress } from "../address.js";
import { indexSummary } from "../outputs.js";
import { readInput, structure } from "../shapes.js";

export function getIndex(context: Context, given: unknown): { index: object } {
  const address = indexAddress(context, readInput(structure(INDEX_MEMBERS), given));
  const index = openIndex(context, "GetIndex", address);
  const { nonFilterable } = index;
  return {
    index: {
      ...indexSummary(index, address.bucketArn),
      dataType: "float32",
      dimension: index.dimension,
      distanceMetric: index.metric,
      metadataConfiguration:
        nonFilterable.length > 0 ? { nonFilterableMetadataKeys: nonFilterable } : undefined,
      encryptionConfiguration: index.encryption,
      indexMode: index.mode,
    },
  };
}
