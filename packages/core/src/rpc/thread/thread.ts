import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { BentoError, bentoError } from "../../api/bento-error.js";
import { timeLimitIn } from "../../api/checks/duration.js";
import { messageOf } from "../../support/message-of.js";
import { realClearInterval, realSetInterval } from "../../support/real-time.js";
import { pnpRequireFlags } from "../../support/yarn-pnp.js";
import { notPlainData, outputOf, Replies } from "../replies.js";
import { removeTempFoldersAtExit } from "./at-exit.js";
import { Heartbeat } from "./heartbeat.js";
import { whyHung, whyNotStarted } from "./silence.js";
import { EXIT_CAUSE, NOTICE, type Reply, type ThreadData } from "./thread-port.js";

const CHECK_EVERY = 250;
const DEFAULT_HANG_TIMEOUT = "60s";

function serverLost(cause: string): BentoError {
  return bentoError("ServerLost", `Bento's server was lost: ${cause}`);
}

function cannotStart(cause: string): BentoError {
  return bentoError("ServerLost", `Bento's server could not start: ${cause}`);
}

/** A Worker that answers requests, with or without blocking the caller, and whose death is noticed. */
export class Thread<T extends object, Notice = never> {
  /** Called once if the Worker dies or hangs. */
  onLost: ((error: BentoError) => void) | undefined;
  readonly #notices: Notice[] = [];
  #onNotice: ((notice: Notice) => void) | undefined;
  readonly #script: URL;
  readonly #worker: Worker;
  readonly #port: MessagePort;
  readonly #blockingPort: MessagePort;
  readonly #heartbeat = new Heartbeat();
  readonly #replies: Replies;
  readonly #watch: NodeJS.Timeout;
  readonly #hangTimeout: number;
  #lastBeat = 0;
  #silence = 0;
  #ended: BentoError | undefined;

  constructor(script: URL, environment: NodeJS.ProcessEnv) {
    const [requests, blocking] = [new MessageChannel(), new MessageChannel()];
    const workerData: ThreadData = {
      port: requests.port2,
      blockingPort: blocking.port2,
      heartbeat: this.#heartbeat.memory,
    };
    // Preloads, such as a coverage tool's, are for the user's code.
    const { NODE_OPTIONS: _, ...env } = environment;
    this.#hangTimeout = timeLimitIn(env, "BENTO_HANG_TIMEOUT", DEFAULT_HANG_TIMEOUT);
    this.#script = script;
    const transferList = [requests.port2, blocking.port2];
    try {
      this.#worker = new Worker(script, { workerData, transferList, execArgv: pnpRequireFlags(), env });
    } catch (error) {
      const isDenied = (error as NodeJS.ErrnoException).code === "ERR_ACCESS_DENIED";
      throw cannotStart(
        isDenied ? "it needs a worker thread. Run Node with --allow-worker." : messageOf(error),
      );
    }
    removeTempFoldersAtExit();
    this.#worker.on("error", (error) => this.#lose(messageOf(error)));
    this.#worker.on("exit", () => this.#lose(this.#exitCause()));
    this.#worker.unref();
    this.#blockingPort = blocking.port1;
    this.#port = requests.port1.on("message", (reply: Reply) => this.#receive(reply));
    this.#port.unref();
    this.#replies = new Replies((needed) => (needed ? this.#watch.ref() : this.#watch.unref()));
    this.#watch = realSetInterval(() => this.#checkHeartbeat(), CHECK_EVERY).unref();
  }

  /** Holds the process open until `stop`, as a listening server does. */
  keepAlive(): void {
    this.#worker.ref();
  }

  /** `listener` gets every notice since the Worker's start, all of them before `onLost`. */
  onNotice(listener: (notice: Notice) => void): void {
    this.#onNotice = listener;
    for (const notice of this.#notices.splice(0)) listener(notice);
  }

  /** Blocks for as long as the Worker shows signs of life. */
  call(request: T): unknown {
    this.#send(request, true);
    for (;;) {
      const seen = this.#heartbeat.replies;
      const reply = receiveMessageOnPort(this.#blockingPort)?.message as Reply | undefined;
      if (reply && reply.id !== EXIT_CAUSE) return outputOf(reply);
      if (reply) this.#lose(String(outputOf(reply)));
      else if (!this.#heartbeat.waitForReply(seen, CHECK_EVERY)) this.#checkHeartbeat();
      this.#throwIfEnded();
    }
  }

  async request(request: T, background = false): Promise<unknown> {
    return this.#replies.expect(this.#send(request, false), background);
  }

  async stop(): Promise<void> {
    this.#end(bentoError("ServerStopped", "This server was stopped, so it answers no more calls."));
    await this.#worker.terminate();
  }

  #send(request: T, blocking: boolean): number {
    if (this.#heartbeat.hasEnded) this.#lose(this.#exitCause());
    this.#throwIfEnded();
    const id = this.#replies.nextId();
    try {
      this.#port.postMessage({ ...request, id, blocking });
    } catch (error) {
      throw notPlainData(error);
    }
    return id;
  }

  #receive(reply: Reply): void {
    if (reply.id !== NOTICE) this.#replies.receive(reply);
    else if (this.#onNotice) this.#onNotice(outputOf(reply) as Notice);
    else this.#notices.push(outputOf(reply) as Notice);
  }

  /** Counts checks rather than time, so that a paused or sleeping process does not look like a hang. */
  #checkHeartbeat(): void {
    // A thread that runs out of memory cannot give the cause, and a blocked owner gets no events.
    if (this.#worker.performance.eventLoopUtilization().idle < 0) this.#lose(this.#exitCause());
    const { beats } = this.#heartbeat;
    this.#silence = beats === this.#lastBeat ? this.#silence + CHECK_EVERY : 0;
    this.#lastBeat = beats;
    const cause =
      beats === 0
        ? whyNotStarted(this.#script, this.#silence, this.#hangTimeout)
        : whyHung(this.#silence, this.#hangTimeout);
    if (cause) this.#lose(cause);
  }

  #exitCause(): string {
    const reply = receiveMessageOnPort(this.#blockingPort)?.message as Reply | undefined;
    return reply?.id === EXIT_CAUSE
      ? String(outputOf(reply))
      : "its thread was ended, perhaps for lack of memory.";
  }

  #lose(cause: string): void {
    if (this.#ended) return;
    for (let left = receiveMessageOnPort(this.#port); left; left = receiveMessageOnPort(this.#port)) {
      this.#receive(left.message);
    }
    const error = this.#heartbeat.beats === 0 ? cannotStart(cause) : serverLost(cause);
    this.#end(error);
    void this.#worker.terminate();
    this.onLost?.(error);
  }

  #end(reason: BentoError): void {
    this.#ended ??= reason;
    realClearInterval(this.#watch);
    this.#replies.rejectAll(reason);
  }

  #throwIfEnded(): void {
    if (this.#ended) throw new BentoError(this.#ended.message, { code: this.#ended.code });
  }
}
