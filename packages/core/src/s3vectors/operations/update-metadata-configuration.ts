import type { Context } from "../../service/context.js";
import { openIndex } from "../access.js";
import { INDEX_MEMBERS, type IndexInput, indexAddress } from "../address.js";
import { invalid, quote, vectorsError } from "../errors.js";
import { list, readInput, required, structure } from "../shapes.js";
import { type IndexRecord, indexId, vectorIndexes } from "../state.js";
import {
  addTextFields,
  buildingKeys,
  checkDistinctKeys,
  checkEnhanced,
  configurationsShape,
  MAX_TEXT_FIELDS,
  metadataKeyShape,
  requireTextField,
  startBuild,
  type TextSearchConfiguration,
  withTextFields,
} from "../text-fields.js";

interface Input extends IndexInput {
  add?: { textSearchConfigurations?: TextSearchConfiguration[] };
  delete?: { textSearchConfigurations?: { metadataKey: string }[] };
}

const SHAPE = structure({
  ...INDEX_MEMBERS,
  add: structure({ textSearchConfigurations: configurationsShape }),
  delete: structure({
    textSearchConfigurations: list(structure({ metadataKey: required(metadataKeyShape) }), [
      1,
      MAX_TEXT_FIELDS,
    ]),
  }),
});

export function updateMetadataConfiguration(context: Context, given: unknown): object {
  const input = readInput<Input>(SHAPE, given);
  const address = indexAddress(context, input);
  if (!input.add === !input.delete) {
    throw invalid(
      "Must specify either add or delete but not both",
      `The request has ${input.add ? "both" : "neither"}. Send one of them.`,
    );
  }
  const index = openIndex(context, "UpdateMetadataConfiguration", address);
  checkEnhanced(index, input.add ? "add" : "delete");
  const [building] = buildingKeys(context, index);
  if (building !== undefined) {
    throw vectorsError(
      "ConflictException",
      "A metadata configuration update is already in progress for this index",
      `The key ${quote(building)} is BUILDING. Call GetIndex until it is ACTIVE, or add all keys in one request.`,
    );
  }
  const added = input.add?.textSearchConfigurations ?? [];
  const updated = input.add
    ? addTextFields(index, added, "add")
    : without(index, input.delete?.textSearchConfigurations ?? []);
  vectorIndexes.set(context.store, indexId(index), updated);
  startBuild(
    context,
    index,
    added.map(({ metadataKey }) => metadataKey),
  );
  return {};
}

function without(index: IndexRecord, deleted: readonly { metadataKey: string }[]): IndexRecord {
  checkDistinctKeys(deleted, "delete");
  const gone = deleted.map(({ metadataKey }) => requireTextField(index, metadataKey, "delete"));
  return withTextFields(index, index.textFields?.filter((field) => !gone.includes(field)) ?? []);
}
