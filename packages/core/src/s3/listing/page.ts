import type { Context } from "../../service/context.js";
import type { Table } from "../../store/table.js";
import { AFTER_ALL, compareKeys } from "../../support/key-order.js";
import { invalidArgument } from "../errors.js";
import { objectPath } from "../state.js";

const MAX_PAGE = 1000;

export interface ListInput {
  Bucket: string;
  Prefix?: string;
  Delimiter?: string;
  EncodingType?: string;
}

export interface Walk<Stored, Item> {
  table: Table<Stored>;
  /** The walk starts at this key. A common prefix that is not beyond it is left out. */
  from: string;
  /** What a key adds to the list. For `from` itself, that is what the last page did not have. */
  items(key: string, record: Stored): readonly Item[];
  limit: number;
  /** Whether the reply can lead the client on from a page that holds nothing. */
  mayBeEmpty?: boolean;
}

export interface Page<Item> {
  items: Item[];
  prefixes: string[];
  /** Set if there is more: the key or common prefix that the page ends on, and the item if it is one. */
  next?: { key: string; item?: Item };
}

/** The size of a page, from a parameter such as `max-keys`. */
export function pageSize(requested: number | undefined, name: string): number {
  if (requested === undefined || requested >= 0) return Math.min(requested ?? MAX_PAGE, MAX_PAGE);
  throw invalidArgument(`Argument ${name} must be an integer between 0 and 2147483647`, name, requested);
}

/** One page of a bucket's keys, rolled up by the delimiter. The cost follows the page, not the bucket. */
export function listPage<Stored, Item>(
  context: Context,
  input: ListInput,
  walk: Walk<Stored, Item>,
): Page<Item> {
  if (input.EncodingType !== undefined && input.EncodingType !== "url") {
    throw invalidArgument(
      "Invalid Encoding Method specified in Request",
      "encoding-type",
      input.EncodingType,
    );
  }
  if (walk.limit === 0) return { items: [], prefixes: [] };
  const page = fill(context, input, walk);
  const { chaos } = context;
  const count = page.items.length + page.prefixes.length;
  if (!chaos || count === 0 || chaos.below(4) === 0) return page;
  // S3 may end a page anywhere.
  const limit = walk.mayBeEmpty && chaos.below(3) === 0 ? 0 : 1 + chaos.below(count);
  return fill(context, input, { ...walk, limit });
}

function fill<Stored, Item>(
  { store }: Context,
  { Bucket, Prefix = "", Delimiter }: ListInput,
  walk: Walk<Stored, Item>,
): Page<Item> {
  const page: Page<Item> = { items: [], prefixes: [] };
  const root = objectPath(Bucket, "");
  let room = walk.limit;
  let lastKey = walk.from;
  let lastItem: Item | undefined;
  const truncated = (): Page<Item> => ({ ...page, next: { key: lastKey, item: lastItem } });
  // Each common prefix ends a run of the table, and the next run starts beyond all its keys.
  for (let start: string | undefined = walk.from; start !== undefined; ) {
    const run = walk.table.entries(store, root + Prefix, root + start);
    start = undefined;
    for (const [path, record] of run) {
      const key = path.slice(root.length);
      const items = walk.items(key, record);
      if (items.length === 0) continue;
      const cut = Delimiter ? key.indexOf(Delimiter, Prefix.length) : -1;
      if (Delimiter && cut >= 0) {
        const common = key.slice(0, cut + Delimiter.length);
        start = common + AFTER_ALL;
        if (compareKeys(common, walk.from) <= 0) break;
        if (room-- === 0) return truncated();
        page.prefixes.push(common);
        lastKey = common;
        lastItem = undefined;
        break;
      }
      for (const item of items) {
        if (room-- === 0) return truncated();
        page.items.push(item);
        lastKey = key;
        lastItem = item;
      }
    }
  }
  return page;
}
