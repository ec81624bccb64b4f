import { inspect } from "node:util";
import type { ReplyOptions } from "../../api/chat.js";
import type { Store } from "../../store/store.js";
import { Table } from "../../store/table.js";

/** What `s3.reply` made. Its count lives in the store, so each test starts from its baseline's. */
export interface Reply {
  /** Chosen by the handle, since a call in a describe body is made again when its block starts. */
  readonly id: string;
  /** The scope that made it. Under `reset: file` its store, and snapshots of that, outlive it. */
  readonly scope: { readonly isOpen: boolean };
  readonly options: ReplyOptions;
  readonly used: number;
}

/** In the order they were made. */
const replies: Table<Reply> = new Table("replies", { transient: true });

let made = 0;

export function addReply(store: Store, reply: Reply): void {
  replies.set(store, String(made++).padStart(12, "0"), reply);
}

export function removeReply(store: Store, id: string): void {
  const found = [...replies.entries(store)].find(([, reply]) => reply.id === id);
  if (found) replies.delete(store, found[0]);
}

export function liveReplies(store: Store): (Reply & { countUse(): void })[] {
  return [...replies.entries(store)]
    .filter(([, reply]) => reply.scope.isOpen)
    .map(([slot, reply]) => ({
      ...reply,
      countUse: () => replies.set(store, slot, { ...reply, used: reply.used + 1 }),
    }));
}

/** Such as `s3.reply({ prompt: /refund/, text: 'Within five days.' })`. */
export function describeReply(options: ReplyOptions): string {
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const shown = inspect(given, { breakLength: Infinity, compact: true, maxStringLength: 60, depth: 2 });
  return `s3.reply(${shown})`;
}
