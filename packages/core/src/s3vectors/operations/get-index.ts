import type { Context } from "../../service/context.js";
import { openIndex } from "../access.js";
import { INDEX_MEMBERS, indexAddress } from "../address.js";
import { indexSummary } from "../outputs.js";
import { readInput, structure } from "../shapes.js";
import { pollTextFields } from "../text-fields.js";

export function getIndex(context: Context, given: unknown): { index: object } {
  const address = indexAddress(context, readInput(structure(INDEX_MEMBERS), given));
  const index = openIndex(context, "GetIndex", address);
  const nonFilterableMetadataKeys = index.nonFilterable.length > 0 ? index.nonFilterable : undefined;
  const textSearchConfigurations = pollTextFields(context, index);
  return {
    index: {
      ...indexSummary(index, address.bucketArn),
      dataType: "float32",
      dimension: index.dimension,
      distanceMetric: index.metric,
      metadataConfiguration: (nonFilterableMetadataKeys ?? textSearchConfigurations) && {
        nonFilterableMetadataKeys,
        textSearchConfigurations,
      },
      encryptionConfiguration: index.encryption,
      indexMode: index.mode,
    },
  };
}
