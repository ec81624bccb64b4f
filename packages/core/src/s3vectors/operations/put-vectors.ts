import type { Metadata } from "../../api/indexes.js";
import type { Context } from "../../service/context.js";
import { openIndex } from "../access.js";
import { INDEX_MEMBERS, type IndexInput, indexAddress } from "../address.js";
import { checkDistinct, checkRow, keyShape, vectorDataShape } from "../records.js";
import { document, list, readInput, required, structure } from "../shapes.js";
import { writeVectors } from "../writes.js";

interface Input extends IndexInput {
  vectors: { key: string; data: { float32: Float32Array }; metadata?: Metadata }[];
}

const RECORD = structure({ key: required(keyShape), data: required(vectorDataShape), metadata: document });
const SHAPE = structure({ ...INDEX_MEMBERS, vectors: required(list(RECORD, [1, 500])) });

export function putVectors(context: Context, given: unknown): object {
  const input = readInput<Input>(SHAPE, given);
  const index = openIndex(context, "PutVectors", indexAddress(context, input));
  const rows = input.vectors.map(({ key, data, metadata = {} }) => ({ key, vector: data.float32, metadata }));
  checkDistinct(rows.map(({ key }) => key));
  for (const [place, row] of rows.entries()) checkRow(index, row, place);
  writeVectors(context, index, rows);
  return {};
}
