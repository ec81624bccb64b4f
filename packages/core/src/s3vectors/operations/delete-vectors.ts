import type { Context } from "../../service/context.js";
import { openIndex } from "../access.js";
import { INDEX_MEMBERS, type IndexInput, indexAddress } from "../address.js";
import { checkDistinct, checkKeyBytes, keyShape } from "../records.js";
import { list, readInput, required, structure } from "../shapes.js";
import { removeVectors } from "../writes.js";

const SHAPE = structure({ ...INDEX_MEMBERS, keys: required(list(keyShape, [1, 500])) });

export function deleteVectors(context: Context, given: unknown): object {
  const input = readInput<IndexInput & { keys: string[] }>(SHAPE, given);
  const index = openIndex(context, "DeleteVectors", indexAddress(context, input));
  checkDistinct(input.keys);
  input.keys.forEach(checkKeyBytes);
  removeVectors(context, index, input.keys);
  return {};
}
