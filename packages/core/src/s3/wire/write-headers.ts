import type { WireResponse } from "../../service/wire.js";
import { toHeaderBytes } from "../header-text.js";
import { encodeWords } from "./encoded-words.js";
import { HEADERS, METADATA_PREFIX } from "./members.js";

/** The headers for an output, by the SDK's member names. Members that have no header are left out. */
export function headersOf(output: object): Record<string, string> {
  const headers: Record<string, string> = {};
  for (const member in output) {
    const value = (output as Record<string, unknown>)[member];
    if (value === undefined) continue;
    const header = HEADERS[member];
    if (header) headers[header] = headerValue(member, value);
    else if (member === "Metadata") addMetadata(headers, value as Record<string, string>);
  }
  return headers;
}

/** A response that says everything in its headers. */
export function emptyResponse(status: number, output: object = {}): WireResponse {
  return { status, headers: headersOf(output) };
}

function headerValue(member: string, value: unknown): string {
  if (value instanceof Date)
    return member === "ObjectLockRetainUntilDate" ? value.toISOString() : value.toUTCString();
  return toHeaderBytes(String(value));
}

function addMetadata(headers: Record<string, string>, metadata: Record<string, string>): void {
  for (const [name, value] of Object.entries(metadata)) {
    headers[METADATA_PREFIX + name] = encodeWords(value);
  }
}
