import { isUtf8 } from "node:buffer";
import type { WireRequest } from "../../service/wire.js";
import { invalidArgument, notImplemented, s3Error } from "../errors.js";
import { decodeWords } from "./encoded-words.js";
import { HEADERS, METADATA_PREFIX, PARAMETERS, RESPONSE_ONLY, UNSUPPORTED_HEADERS } from "./members.js";
import { parseIsoDate } from "./read-xml.js";

export type Members = Record<string, unknown>;

const MAX_HEADERS = 8192;
// Presigning moves these headers into the query. S3 ignores a checksum there: the JavaScript SDK adds that of no body.
const HEADER_IN_QUERY =
  /^(?:if-(?:none-)?match$|x-amz-(?!sdk-checksum-algorithm$|checksum-(?:crc|sha|md5|xxhash)))/i;

const BY_HEADER = new Map(
  Object.entries(HEADERS)
    .filter(([member]) => !RESPONSE_ONLY.includes(member))
    .map(([member, header]) => [header, member]),
).set("x-amz-sdk-checksum-algorithm", "ChecksumAlgorithm");
const BY_PARAMETER = new Map(Object.entries(PARAMETERS).map(([member, name]) => [name, member]));

/** For the members that are not text. */
const PARSERS: Record<string, (text: string, name: string) => unknown> = {
  BucketKeyEnabled: flag,
  BypassGovernanceRetention: flag,
  ConfirmRemoveSelfBucketAccess: flag,
  ContentEncoding: withoutChunking,
  ContentLength: Number,
  CopySourceIfModifiedSince: httpDate,
  CopySourceIfUnmodifiedSince: httpDate,
  FetchOwner: flag,
  IfModifiedSince: httpDate,
  IfUnmodifiedSince: httpDate,
  MaxBuckets: integer,
  MaxKeys: integer,
  MaxParts: integer,
  MaxUploads: integer,
  MpuObjectSize: Number,
  ObjectAttributes: list,
  ObjectLockEnabledForBucket: flag,
  ObjectLockRetainUntilDate: isoDate,
  OptionalObjectAttributes: list,
  PartNumber: Number,
  PartNumberMarker: (text, name) => integer(text, name)?.toString(),
  SkipDestinationValidation: flag,
};

export function isKnownParameter(name: string): boolean {
  return BY_PARAMETER.has(name) || /^x-/i.test(name) || name === "select" || name.startsWith("annotation");
}

/** Adds the request's headers and parameters to `input`, under the SDK's member names. */
export function readInput({ headers, query, body }: WireRequest, input: Members): void {
  const fields: [string, string][] = [];
  for (const [name, value] of query) {
    const member = BY_PARAMETER.get(name);
    if (member) setMember(input, member, name, value);
    else if (HEADER_IN_QUERY.test(name)) fields.push([name.toLowerCase(), value]);
  }
  for (const name of Object.keys(headers)) {
    const value = headers[name];
    if (value !== undefined) fields.push([name, name.startsWith(METADATA_PREFIX) ? textOf(value) : value]);
  }
  checkHeaderSize(fields);
  for (const field of fields) if (field[0].startsWith(METADATA_PREFIX)) field[1] = decodeWords(field[1]);
  readFields(fields, input);
  // The header counts the framing of a chunked body too.
  if (body.length) input.ContentLength = body.length;
  else if (input.ContentLength !== undefined) input.ContentLength = body.length;
}

/** Adds headers, or a form's fields of the same lower-case names, to `input`. */
export function readFields(fields: Iterable<readonly [string, string]>, input: Members): void {
  const metadata: [string, string][] = [];
  const unsupported: string[] = [];
  for (const [name, value] of fields) {
    const member = BY_HEADER.get(name);
    if (member) setMember(input, member, name, value);
    else if (name.startsWith(METADATA_PREFIX)) metadata.push([name.slice(METADATA_PREFIX.length), value]);
    else if (UNSUPPORTED_HEADERS.has(name)) unsupported.push(name);
  }
  const [first] = unsupported.sort();
  if (first) throw unsupportedHeader(first);
  if (metadata.length > 0) input.Metadata = Object.fromEntries(metadata);
}

function unsupportedHeader(name: string): Error {
  if (!name.startsWith("x-amz-if-match-")) return notImplemented(`the header ${name}`);
  return s3Error("NotImplemented", {
    details: { Header: name },
    hint: `${name} is for directory buckets alone.`,
  });
}

/** Counts S3's own headers alone: a browser sends localhost's cookies here, which AWS would never see. */
function checkHeaderSize(fields: readonly [string, string][]): void {
  let size = 0;
  for (const [name, value] of fields) {
    if (BY_HEADER.has(name) || name.startsWith(METADATA_PREFIX)) size += name.length + value.length;
  }
  if (size > MAX_HEADERS)
    throw s3Error("RequestHeaderSectionTooLarge", { details: { MaxSizeAllowed: MAX_HEADERS } });
}

function setMember(input: Members, member: string, name: string, text: string): void {
  const parse = PARSERS[member];
  const value = parse ? parse(text, name) : text;
  if (value !== undefined) input[member] = value;
}

/** Clients send text beyond ASCII as UTF-8 or as Latin-1. */
function textOf(header: string): string {
  if (!/[\x80-\xff]/.test(header)) return header;
  const bytes = Buffer.from(header, "latin1");
  return isUtf8(bytes) ? bytes.toString() : header;
}

function flag(text: string): boolean {
  return text.toLowerCase() === "true";
}

function list(text: string): string[] {
  return text.match(/[^,\s]+/g) ?? [];
}

function integer(text: string, name: string): number | undefined {
  if (text === "") return undefined;
  if (/^-?\d{1,10}$/.test(text) && Math.abs(Number(text)) < 2 ** 31) return Number(text);
  throw invalidArgument(`Provided ${name} not an integer or within integer range`, name, text);
}

/** HTTP has a condition ignored if its date cannot be read. */
function httpDate(text: string): Date | undefined {
  const time = /\d\d:\d\d:\d\d/.test(text) ? Date.parse(text) : Number.NaN;
  return Number.isNaN(time) ? undefined : new Date(time);
}

function isoDate(text: string, name: string): Date {
  const date = parseIsoDate(text);
  if (!date) throw invalidArgument("The retain until date must be provided in ISO 8601 format", name, text);
  return date;
}

/** `aws-chunked` tells how the request was framed, and is no part of the object. */
function withoutChunking(text: string): string | undefined {
  if (!text.includes("aws-chunked")) return text;
  const others = text.split(",").filter((coding) => coding.trim() !== "aws-chunked");
  return others.join(",").trim() || undefined;
}
