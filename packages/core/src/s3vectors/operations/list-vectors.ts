import type { Row } from "../../search/row.js";
import type { Context } from "../../service/context.js";
import { permit, requireIndex } from "../access.js";
import { INDEX_MEMBERS, type IndexInput, indexAddress } from "../address.js";
import { shortPage, unorderedRows } from "../chaos.js";
import { invalid } from "../errors.js";
import { hashKey } from "../hash-key.js";
import { metadataSize } from "../metadata.js";
import { type OutputVector, outputVector, RETURN_MEMBERS, type ReturnFlags } from "../outputs.js";
import { pageStart, pageToken } from "../paging.js";
import { integer, readInput, structure, text } from "../shapes.js";
import { indexId } from "../state.js";

interface Input extends IndexInput, ReturnFlags {
  maxResults?: number;
  nextToken?: string;
  segmentCount?: number;
  segmentIndex?: number;
}

const DEFAULT_PAGE = 500;
const MAX_PAGE_BYTES = 1024 * 1024;
const SHAPE = structure({
  ...INDEX_MEMBERS,
  maxResults: integer(1, 1000),
  nextToken: text([1, 2048]),
  segmentCount: integer(1, 16),
  segmentIndex: integer(0, 15),
  ...RETURN_MEMBERS,
});

export function listVectors(
  context: Context,
  given: unknown,
): { vectors: OutputVector[]; nextToken?: string } {
  const input = readInput<Input>(SHAPE, given);
  const address = indexAddress(context, input);
  checkSegment(input);
  permit(context, "ListVectors", address);
  if (input.returnData || input.returnMetadata) permit(context, "GetVectors", address);
  const index = requireIndex(context, address);
  const listing = `${indexId(index)}:${input.segmentIndex ?? 0}/${input.segmentCount ?? 1}`;
  const from = pageStart(listing, input.nextToken);
  const page = readPage(
    context.chaos ? unorderedRows(index.vectors, from) : index.vectors.rows("", from),
    input,
  );
  const rows = context.chaos ? page.rows.slice(0, shortPage(context.chaos, page.rows.length)) : page.rows;
  const next = page.rows[rows.length]?.key ?? page.next;
  return {
    vectors: rows.map((row) => outputVector(row, input)),
    nextToken: next === undefined ? undefined : pageToken(listing, next),
  };
}

function checkSegment({ segmentCount, segmentIndex }: Input): void {
  if ((segmentCount === undefined) !== (segmentIndex === undefined)) {
    const missing = segmentCount === undefined ? "segmentCount" : "segmentIndex";
    throw invalid("Segment count and segment index must be specified together", `Add ${missing}.`, {
      path: missing,
    });
  }
  if (segmentCount === undefined || (segmentIndex as number) < segmentCount) return;
  throw invalid(
    "Segment index is zero-indexed and must be smaller than segment count",
    `With ${segmentCount} segments, segmentIndex runs from 0 to ${segmentCount - 1}.`,
    { path: "segment_index" },
  );
}

function readPage(remaining: Iterable<Row>, input: Input): { rows: Row[]; next?: string } {
  const { maxResults = DEFAULT_PAGE, segmentCount = 1, segmentIndex = 0 } = input;
  const rows: Row[] = [];
  let bytes = 0;
  for (const row of remaining) {
    if (Math.floor(hashKey(row.key) * segmentCount) !== segmentIndex) continue;
    if (rows.length === maxResults || bytes > MAX_PAGE_BYTES) return { rows, next: row.key };
    rows.push(row);
    bytes += Buffer.byteLength(row.key);
    if (input.returnData) bytes += row.vector.byteLength;
    if (input.returnMetadata) bytes += metadataSize(row.metadata);
  }
  return { rows };
}
