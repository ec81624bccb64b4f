import type { S3Event } from "aws-lambda";
import type { VectorEvent } from "../../api/controls.js";
import type { Change, Context } from "../../service/context.js";
import { scopeWithDepth } from "../../service/scope-header.js";
import type { Scope, ScopeLocal } from "../scopes.js";
import { describeChange, eventFor, type Subscription } from "./subscription.js";

/** Where AWS Lambda stops a recursive loop. */
const MAX_DEPTH = 16;
// A chain that fans out would take far too long to reach that depth.
const DEEP = 4;
const MAX_DEEP_EVENTS = 2000;

/** One call of one handler. */
export interface Delivery {
  id: number;
  subscription: string;
  /** The scope header for what the handler sends: its scope, and how long its chain is. */
  scopeHeader: string;
  /** Such as `ObjectCreated:Put on uploads/a.md`. */
  about: string;
  event: S3Event | VectorEvent;
}

export interface HandlerFailure {
  about: string;
  /** Unset for a chain that was stopped, and for a notification. The listener keeps the error itself, by this id. */
  delivery?: number;
  isNotification?: boolean;
  message: string;
}

interface Mailbox {
  deliveries: Delivery[];
  /** Subscriptions that have ended, whose handlers can be forgotten. */
  ended: string[];
  wake?: () => void;
}

/** Where a request or command is in a chain of handlers. */
export interface Origin {
  scope: Scope;
  /** Unset when the sender carries no scope, and so no depth. */
  depth: number | undefined;
  sourceIp: string;
}

/** A handler's call or a notification that has not finished. */
export interface Unfinished {
  about: string;
  /** How long a handler's chain is. A notification has none. */
  depth?: number;
}

/** A scope's handlers and notifications that have not finished, and what became of those that did. */
class Activity {
  readonly running = new Map<number, Unfinished>();
  readonly failures: HandlerFailure[] = [];
  deepEvents = 0;
  stopped = false;
  waiters: (() => void)[] = [];

  /** While a test does nothing but wait for its handlers, what arrives with no scope is theirs. */
  get likelyDepth(): number {
    if (this.waiters.length === 0) return 0;
    for (const { depth } of this.running.values()) if (depth !== undefined) return depth + 1;
    return 0;
  }

  wake(): void {
    for (const waiter of this.waiters.splice(0)) waiter();
  }
}

const activity: ScopeLocal<Activity> = {
  create: () => new Activity(),
  dispose(ended) {
    ended.running.clear();
    ended.wake();
  },
};

/** The handlers of outer scopes that this one has removed, for itself alone. */
const removed: ScopeLocal<Set<string>> = { create: () => new Set(), endsAtReset: true };

/** Hands changes to the handlers that tests registered. Handlers run in the test's own thread. */
export class Events {
  readonly #mailboxes = new Map<string, Mailbox>();
  readonly #subscriptions: ScopeLocal<Map<string, Subscription>> = {
    create: () => new Map(),
    dispose: (ended) => {
      for (const subscription of ended.values()) this.#end(subscription);
    },
    endsAtReset: true,
  };
  #subscribed = 0;
  #delivered = 0;

  subscribe(scope: Scope, subscription: Subscription): void {
    if (scope.description.draft) return;
    scope.local(this.#subscriptions).set(subscription.id, subscription);
    this.#subscribed++;
  }

  unsubscribe(scope: Scope, id: string): void {
    const own = scope.local(this.#subscriptions);
    const subscription = own.get(id);
    own.delete(id);
    if (subscription) this.#end(subscription);
    else scope.local(removed).add(id);
  }

  emit(change: Change, context: Context, origin: Origin): void {
    if (this.#subscribed === 0 || origin.scope.description.draft) return;
    const scopes = lineage(origin.scope);
    for (const subscription of scopes.flatMap((scope) => [...scope.local(this.#subscriptions).values()])) {
      if (scopes.some((scope) => scope.local(removed).has(subscription.id))) continue;
      const event = eventFor(subscription, change, context, origin.sourceIp);
      if (event) this.#deliver(subscription, event, describeChange(change), origin);
    }
  }

  /** Waits until the listener has something to do. */
  async take(listener: string): Promise<Omit<Mailbox, "wake">> {
    const mailbox = this.#mailbox(listener);
    if (mailbox.deliveries.length + mailbox.ended.length === 0) {
      await new Promise<void>((wake) => {
        mailbox.wake = wake;
      });
    }
    this.#mailboxes.delete(listener);
    return { deliveries: mailbox.deliveries, ended: mailbox.ended };
  }

  finish(scope: Scope, delivery: number, message: string | undefined): void {
    const state = scope.local(activity);
    const about = state.running.get(delivery)?.about;
    if (about !== undefined && message !== undefined) state.failures.push({ about, delivery, message });
    state.running.delete(delivery);
    if (state.running.size === 0) state.wake();
  }

  /** Whether a failure in this scope will reach someone: a test, or a caller of `s3.settled()`. */
  isWatched(scope: Scope): boolean {
    return scope.isOpen && (scope.description.kind !== "server" || scope.local(activity).waiters.length > 0);
  }

  /** Makes `wait` and `settle` wait for a notification, until the function that this returns is called. */
  beginNotification(scope: Scope, about: string, destination: string): (failure?: string) => void {
    const state = scope.local(activity);
    const id = this.#delivered++;
    state.running.set(id, { about });
    return (message) => {
      // An emulator that is down fails every message, and the first failure says it all.
      if (message !== undefined && !state.failures.some((failure) => failure.about === destination))
        state.failures.push({ about: destination, message, isNotification: true });
      state.running.delete(id);
      if (state.running.size === 0) state.wake();
    };
  }

  /** Waits for the scope's handlers, but no longer than `ms` if given. Names those that still run. */
  async wait(scope: Scope, ms?: number): Promise<Unfinished[]> {
    const state = scope.local(activity);
    if (state.running.size > 0) {
      await new Promise<void>((wake) => {
        state.waiters.push(wake);
        if (ms !== undefined) setTimeout(wake, ms).unref();
      });
    }
    return [...state.running.values()];
  }

  /** Waits likewise, and gives out each failure once. */
  async settle(scope: Scope, ms?: number): Promise<{ failures: HandlerFailure[]; unfinished: Unfinished[] }> {
    const unfinished = await this.wait(scope, ms);
    const state = scope.local(activity);
    state.stopped = false;
    state.deepEvents = 0;
    // What a beforeAll set off has no test of its own, so it fails the first one that asks.
    const failures = lineage(scope).flatMap((each) => each.local(activity).failures.splice(0));
    return { failures, unfinished };
  }

  #deliver(subscription: Subscription, event: Delivery["event"], about: string, origin: Origin): void {
    const { scope } = origin;
    const state = scope.local(activity);
    const depth = origin.depth ?? state.likelyDepth;
    if (state.stopped && depth > 0) return;
    if (depth >= MAX_DEPTH || (depth >= DEEP && ++state.deepEvents > MAX_DEEP_EVENTS)) {
      state.stopped = true;
      state.failures.push({
        about,
        message:
          `Stopped an endless chain of events: handlers triggered each other ${depth} times in a row, last with ${about}.\n` +
          "Have the handler write to another bucket, or give s3.on() a prefix or suffix that its own output does not match.",
      });
      return;
    }
    const id = this.#delivered++;
    state.running.set(id, { about, depth });
    const mailbox = this.#mailbox(subscription.listener);
    mailbox.deliveries.push({
      id,
      subscription: subscription.id,
      scopeHeader: scopeWithDepth(scope.description.id, depth + 1),
      about,
      event,
    });
    mailbox.wake?.();
  }

  #end({ listener, id }: Subscription): void {
    this.#subscribed--;
    const mailbox = this.#mailbox(listener);
    mailbox.ended.push(id);
    mailbox.wake?.();
  }

  #mailbox(listener: string): Mailbox {
    const mailbox = this.#mailboxes.get(listener) ?? { deliveries: [], ended: [] };
    this.#mailboxes.set(listener, mailbox);
    return mailbox;
  }
}

/** From the outermost scope to this one. */
function lineage(scope: Scope): Scope[] {
  return scope.parent ? [...lineage(scope.parent), scope] : [scope];
}
