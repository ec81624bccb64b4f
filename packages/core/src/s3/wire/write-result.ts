import type { WireResponse } from "../../service/wire.js";
import { headersOf } from "./write-headers.js";
import { xmlResponse } from "./write-xml.js";

/** The reply to a copy or a completion, which has the ETag and checksum in its body and the rest in headers. */
export function resultOfWrite(root: string, members: object, output: object): WireResponse {
  const entries = Object.entries(output);
  const inBody = ([member]: [string, unknown]): boolean => /^(?:ETag|LastModified|Checksum)/.test(member);
  const headers = headersOf(Object.fromEntries(entries.filter((entry) => !inBody(entry))));
  return xmlResponse(root, { ...members, ...Object.fromEntries(entries.filter(inBody)) }, headers);
}
