import { AsyncLocalStorage } from "node:async_hooks";
import { randomUUID } from "node:crypto";
import type { BentoError } from "../../api/bento-error.js";
import { bentoError, hasCode } from "../../api/bento-error.js";
import type { ObjectEventHandler, Removable, VectorEventFilter } from "../../api/controls.js";
import type { CommandOutput } from "../../rpc/messages.js";
import { counted } from "../../support/counted.js";
import { messageOf } from "../../support/message-of.js";
import { uniqueId } from "../unique-id.js";
import type { Link } from "./link.js";

type Delivery = CommandOutput<"events.take">["deliveries"][number];
type Failure = CommandOutput<"events.settle">["failures"][number];
type Unfinished = CommandOutput<"events.wait">[number];

/** How long the end of a test, or of its set-up, waits for handlers that it did not wait for itself. */
const END_OF_TEST_MS = 10_000;
const LAMBDA_TIMEOUT_MS = 900_000;

/** Whose handler the running code is part of, until that handler returns. */
const handlerCall = new AsyncLocalStorage<{ of: Handlers | undefined }>();

/** The functions given to `s3.on`, which run here when the engine says so. */
export class Handlers {
  static readonly #byLink = new WeakMap<Link, Handlers>();
  readonly #listener = uniqueId();
  readonly #handlers = new Map<string, ObjectEventHandler>();
  readonly #thrown = new Map<number, unknown>();
  /** Whether the server sends notifications, which the end of a test waits for as it does for handlers. */
  sendsNotifications = false;
  #listening = false;
  #busy = 0;

  private constructor(private readonly link: Link) {}

  static of(link: Link): Handlers {
    const handlers = Handlers.#byLink.get(link) ?? new Handlers(link);
    Handlers.#byLink.set(link, handlers);
    return handlers;
  }

  /** Whether the end of a test has anything to wait for or to report. */
  get inUse(): boolean {
    return this.sendsNotifications || this.#handlers.size + this.#thrown.size + this.#busy > 0;
  }

  add(name: string, filter: VectorEventFilter, handler: ObjectEventHandler): Removable {
    if (typeof handler !== "function")
      throw bentoError(
        "BadArgument",
        's3.on() takes a function last, as in s3.on("ObjectCreated", handler).',
      );
    const id = uniqueId();
    this.link.call["events.on"]({ listener: this.#listener, id, name, filter });
    this.#handlers.set(id, handler);
    if (!this.#listening) void this.#listen();
    return { remove: () => this.link.call["events.off"](id) };
  }

  async settled(): Promise<void> {
    if (handlerCall.getStore()?.of === this)
      throw bentoError(
        "BadArgument",
        "s3.settled() was called in a handler, which would wait for itself. Call it in the test.",
      );
    const { failures } = await this.link.request["events.settle"]({});
    const [first] = failures.map((failure) => this.#errorOf(failure));
    if (!first) return;
    // There is at most one for each queue or topic, so all are shown.
    const undelivered = failures.slice(1).filter(({ isNotification }) => isNotification);
    const others = failures.length - 1 - undelivered.length;
    if (others > 0) first.message += `\n${counted(others, "more handler call")} failed.`;
    for (const { message } of undelivered) first.message += `\n${message}`;
    throw first;
  }

  /** Waits for what a baseline's writes set off. A failure is left for the first test to report. */
  async finishBaseline(scope: string): Promise<void> {
    const [unfinished] = await this.link.request["events.wait"]({ ms: END_OF_TEST_MS }, { scope });
    if (unfinished === undefined) return;
    throw stuckError(unfinished, "the set-up that triggered it", "a beforeAll");
  }

  /** What should fail the test whose scope this is called in. */
  async errorsAtEnd(): Promise<Error[]> {
    const { failures, unfinished } = await this.link.request["events.settle"]({ ms: END_OF_TEST_MS });
    const errors = failures.map((failure) => this.#errorOf(failure));
    return unfinished[0] ? [...errors, stuckError(unfinished[0], "the test ended", "the test")] : errors;
  }

  #errorOf({ about, delivery, message }: Failure): Error {
    if (delivery === undefined) return bentoError("DeliveryFailed", message);
    const cause = this.#thrown.get(delivery);
    this.#thrown.delete(delivery);
    return bentoError("CallbackFailed", `The handler for ${about} threw: ${message}`, { cause });
  }

  async #listen(): Promise<void> {
    this.#listening = true;
    while (this.#handlers.size > 0) {
      try {
        const { deliveries, ended } = await this.link.request["events.take"](this.#listener, {
          background: true,
          scope: "root",
        });
        for (const delivery of deliveries)
          void this.link.runAs(delivery.scopeHeader, () => this.#run(delivery));
        for (const id of ended) this.#handlers.delete(id);
      } catch (error) {
        // A lost server is replaced, with its baseline's handlers. A stopped one is not.
        if (!hasCode(error, "ServerLost")) this.#handlers.clear();
      }
    }
    this.#listening = false;
  }

  async #run({ id, subscription, event }: Delivery): Promise<void> {
    let failure: string | undefined;
    const call: { of: Handlers | undefined } = { of: this };
    this.#busy++;
    try {
      await handlerCall.run(call, () => invoke(this.#handlers.get(subscription), event));
    } catch (error) {
      this.#thrown.set(id, error);
      failure = messageOf(error);
    }
    call.of = undefined;
    // An error means that the test has ended, so nobody is left to tell.
    await this.link.request["events.finish"]({ id, failure }).catch(() => this.#thrown.delete(id));
    this.#busy--;
  }
}

function stuckError({ about, depth }: Unfinished, since: string, where: string): BentoError {
  const [state, fix] =
    depth === undefined
      ? [`The notification of ${about} was still not delivered`, "the emulator answers"]
      : [`The handler for ${about} was still running`, "the handler returns"];
  return bentoError(
    "HandlerTimedOut",
    `${state} ${END_OF_TEST_MS / 1000} s after ${since}.\nAwait s3.settled() in ${where}, and see that ${fix}.`,
  );
}

/** Calls a handler as Lambda does: it ends with its promise or, if it takes one, with its callback. */
function invoke(handler: ObjectEventHandler | undefined, event: Delivery["event"]): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const callback = (error?: Error | string | null): void => (error ? reject(error) : resolve(undefined));
    const result = handler?.(event as Parameters<ObjectEventHandler>[0], lambdaContext(callback), callback);
    if (result !== undefined || (handler?.length ?? 0) < 3) Promise.resolve(result).then(resolve, reject);
  });
}

function lambdaContext(done: (error?: Error | string | null) => void): Parameters<ObjectEventHandler>[1] {
  return {
    awsRequestId: randomUUID(),
    functionName: "bento",
    functionVersion: "$LATEST",
    invokedFunctionArn: "arn:aws:lambda:us-east-1:123456789012:function:bento",
    logGroupName: "/aws/lambda/bento",
    logStreamName: "bento",
    memoryLimitInMB: "128",
    callbackWaitsForEmptyEventLoop: true,
    getRemainingTimeInMillis: () => LAMBDA_TIMEOUT_MS,
    done,
    fail: done,
    succeed: () => done(),
  };
}
