import { createHash } from "node:crypto";
import type { Store } from "../store/store.js";
import type { Table } from "../store/table.js";
import { invalid } from "./errors.js";
import { integer, type Shape, text } from "./shapes.js";

const CHECK_LENGTH = 8;
const DEFAULT_PAGE = 500;

export interface NameListingInput {
  prefix?: string;
  maxResults?: number;
  nextToken?: string;
}

export const NAME_LISTING_MEMBERS: Record<string, Shape> = {
  maxResults: integer(1, 500),
  nextToken: text([1, 512]),
  prefix: text([1, 63]),
};

/** A token holds the key that its page starts at, and works only for the `listing` that gave it. */
export function pageToken(listing: string, from: string): string {
  const check = createHash("sha256").update(`${listing}\n${from}`).digest("base64url").slice(0, CHECK_LENGTH);
  return check + Buffer.from(from).toString("base64url");
}

export function pageStart(listing: string, token: string | undefined): string {
  if (token === undefined) return "";
  const from = Buffer.from(token.slice(CHECK_LENGTH), "base64url").toString();
  if (pageToken(listing, from) === token) return from;
  throw invalid(
    "Invalid next token",
    "Pass the nextToken of the page before, unchanged, to the same listing. Leave it out for the first page.",
    { path: "nextToken" },
  );
}

/** One page of the vector buckets or indexes whose keys in `table` start with `under`. */
export function listNames<V>(
  store: Store,
  table: Table<V>,
  under: string,
  { prefix = "", maxResults = DEFAULT_PAGE, nextToken }: NameListingInput,
): { records: V[]; nextToken?: string } {
  const listing = `${table.name}:${under}`;
  const records: V[] = [];
  for (const [key, record] of table.entries(store, under + prefix, pageStart(listing, nextToken))) {
    if (records.length === maxResults) return { records, nextToken: pageToken(listing, key) };
    records.push(record);
  }
  return { records };
}
