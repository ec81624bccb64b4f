import { invalidRequest, s3Error } from "../errors.js";
import { checkPartNumber } from "../multipart/uploads.js";
import type { ObjectVersion, PartSummary } from "../state.js";

/** Bytes `start` up to, but not including, `end`. */
export interface Span {
  start: number;
  end: number;
  part?: PartSummary;
}

/** The bytes that a read asks for, unless it asks for the whole object in the plain way. */
export function requestedSpan(
  version: ObjectVersion,
  { Range, PartNumber }: { Range?: string; PartNumber?: number },
): Span | undefined {
  if (PartNumber === undefined) return Range === undefined ? undefined : parseRange(Range, version.body.size);
  if (Range !== undefined)
    throw invalidRequest("Cannot specify both Range header and partNumber query parameter");
  return spanOfPart(version, checkPartNumber(PartNumber));
}

/** S3 ignores a range that is malformed, reversed or one of several. */
export function parseRange(range: string, size: number): Span | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(range.trim()) ?? [];
  if ((!first && !last) || (first && last && BigInt(last) < BigInt(first))) return undefined;
  const start = first ? Number(first) : Math.max(size - Number(last), 0);
  if (start < size) return { start, end: first && last ? Math.min(Number(last) + 1, size) : size };
  throw s3Error("InvalidRange", {
    details: { RangeRequested: range, ActualObjectSize: size },
    hint: `The object has ${size} bytes, and "${range}" holds none of them.`,
  });
}

/** Parts count from 1 without gaps here, whatever numbers they were uploaded under. */
function spanOfPart({ parts, body }: ObjectVersion, number: number): Span | undefined {
  const all = parts ?? [{ number: 1, size: body.size }];
  const part = all[number - 1];
  if (!part)
    throw s3Error("InvalidPartNumber", {
      details: { PartNumberRequested: number, ActualPartCount: all.length },
    });
  const start = all.slice(0, number - 1).reduce((sum, { size }) => sum + size, 0);
  return { start, end: start + part.size, part };
}
