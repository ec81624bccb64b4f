import type { Context } from "../../service/context.js";
import { openIndex } from "../access.js";
import { INDEX_MEMBERS, type IndexInput, indexAddress } from "../address.js";
import { type OutputVector, outputVector, RETURN_MEMBERS, type ReturnFlags } from "../outputs.js";
import { checkKeyBytes, keyShape } from "../records.js";
import { list, readInput, required, structure } from "../shapes.js";

const SHAPE = structure({ ...INDEX_MEMBERS, keys: required(list(keyShape, [1, 100])), ...RETURN_MEMBERS });

export function getVectors(context: Context, given: unknown): { vectors: OutputVector[] } {
  const input = readInput<IndexInput & ReturnFlags & { keys: string[] }>(SHAPE, given);
  const index = openIndex(context, "GetVectors", indexAddress(context, input));
  input.keys.forEach(checkKeyBytes);
  const rows = [...new Set(input.keys)].flatMap((key) => index.vectors.get(key) ?? []);
  return { vectors: (context.chaos?.shuffled(rows) ?? rows).map((row) => outputVector(row, input)) };
}
