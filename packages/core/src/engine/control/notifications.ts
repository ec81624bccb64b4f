import { BentoError, reasonOf } from "../../api/bento-error.js";
import type { Destination } from "../../forward/notify.js";
import {
  distinctDestinations,
  type ForwardedRule,
  forwardedRules,
  matchesRule,
  testEvent,
} from "../../s3/notifications/destinations.js";
import { buckets } from "../../s3/state.js";
import type { Change, Context } from "../../service/context.js";
import type { Scope } from "../scopes.js";
import { printable } from "./describe-request.js";
import type { Events, Origin } from "./events.js";
import { objectEvent } from "./object-event.js";
import { describeChange } from "./subscription.js";

/** How long a server that is stopping goes on with the messages that it has left. */
const DRAIN_MS = 3000;

interface Message {
  body: object;
  done(failure?: string): void;
}

/** Sends buckets' notifications to the emulators that `forward` names, in order for each queue or topic. */
export class Notifications {
  /** By ARN, for as long as it has messages left. */
  readonly #outboxes = new Map<string, { messages: Message[]; drained: Promise<void> }>();
  readonly #stop = new AbortController();

  constructor(
    private readonly events: Events,
    private readonly warn: (message: string) => void,
  ) {}

  emit(change: Change, context: Context, { scope, sourceIp }: Origin): void {
    if (change.kind !== "object") return;
    for (const { rule, ...destination } of rulesOf(context, change.bucket)) {
      if (!matchesRule(rule, change.name, change.key)) continue;
      const event = objectEvent(change, context, sourceIp, rule.Id);
      const send = (): void => this.#send(scope, destination, printable(describeChange(change)), event);
      send();
      // AWS delivers at least once.
      if (context.chaos?.below(4) === 0) send();
    }
  }

  sendTestEvents(context: Context, scope: Scope, bucket: string): void {
    for (const destination of distinctDestinations(rulesOf(context, bucket)))
      this.#send(scope, destination, `s3:TestEvent on ${bucket}`, testEvent(context, bucket));
  }

  async close(): Promise<void> {
    const timer = setTimeout(() => this.#stop.abort(), DRAIN_MS);
    await Promise.all(Array.from(this.#outboxes.values(), ({ drained }) => drained));
    clearTimeout(timer);
  }

  #send(scope: Scope, destination: Destination, change: string, body: object): void {
    if (scope.description.draft) return;
    const { arn } = destination;
    const finish = this.events.beginNotification(scope, `${change} to ${arn}`, arn);
    const done = (cause?: string): void => {
      const failure = cause && `The notification of ${change} was not delivered to ${arn}: ${cause}`;
      if (failure && !this.events.isWatched(scope)) this.warn(failure);
      finish(failure);
    };
    const outbox = this.#outboxes.get(arn);
    const messages = outbox?.messages ?? [];
    messages.push({ body, done });
    if (!outbox) this.#outboxes.set(arn, { messages, drained: this.#drain(destination, messages) });
  }

  async #drain(destination: Destination, messages: Message[]): Promise<void> {
    const { notify } = await import("../../forward/notify.js");
    for (let message = messages.shift(); message; message = messages.shift()) {
      const behind = messages.length;
      try {
        await notify(destination, message.body, this.#stop.signal);
        message.done();
      } catch (error) {
        // An emulator that does not answer would make each of those that waited time out in turn.
        const failed = [message, ...(error instanceof BentoError ? messages.splice(0, behind) : [])];
        for (const { done } of failed) done(reasonOf(error));
      }
    }
    this.#outboxes.delete(destination.arn);
  }
}

function rulesOf({ store, options }: Context, bucket: string): ForwardedRule[] {
  return forwardedRules(buckets.get(store, bucket)?.settings.notifications, options.forward);
}
