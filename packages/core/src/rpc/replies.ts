import { BentoError, bentoError } from "../api/bento-error.js";
import { messageOf } from "../support/message-of.js";
import type { Reply } from "./thread/thread-port.js";

/** The error is made here, on the caller's stack, so that it points at the test's own line. */
export function outputOf(reply: Reply): unknown {
  if ("output" in reply) return reply.output;
  const { message, ...details } = reply.error;
  throw new BentoError(message, details);
}

export function notPlainData(error: unknown): BentoError {
  return bentoError("BadArgument", `Only plain data can be given to Bento, but ${messageOf(error)}`);
}

interface Waiter {
  background: boolean;
  settle(reply: Reply): void;
}

/** The requests that await a reply. */
export class Replies {
  readonly #waiters = new Map<number, Waiter>();
  #lastId = 0;
  #foreground = 0;

  /** `keepAlive` is told whether any of them should hold the process open. */
  constructor(private readonly keepAlive: (needed: boolean) => void) {}

  nextId(): number {
    return ++this.#lastId;
  }

  async expect(id: number, background = false): Promise<unknown> {
    if (!background && this.#foreground++ === 0) this.keepAlive(true);
    return outputOf(await new Promise<Reply>((settle) => this.#waiters.set(id, { background, settle })));
  }

  receive(reply: Reply): void {
    const waiter = this.#waiters.get(reply.id);
    if (!waiter) return;
    this.#waiters.delete(reply.id);
    if (!waiter.background && --this.#foreground === 0) this.keepAlive(false);
    waiter.settle(reply);
  }

  rejectAll({ message, code }: BentoError): void {
    for (const id of this.#waiters.keys()) this.receive({ id, error: { message, code } });
  }
}
