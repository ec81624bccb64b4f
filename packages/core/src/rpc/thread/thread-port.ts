import type { MessagePort } from "node:worker_threads";
import type { ErrorDetails } from "../../api/bento-error.js";
import { messageOf } from "../../support/message-of.js";
import { Heartbeat, startBeating } from "./heartbeat.js";

/** The id of the message in which a dying thread gives the cause. */
export const EXIT_CAUSE = -1;

/** The id of a thread's messages that are not replies. */
export const NOTICE = -2;

export interface ErrorReply extends ErrorDetails {
  message: string;
}

export type Reply = { id: number; output: unknown } | { id: number; error: ErrorReply };

/** What every Worker that answers requests is started with. */
export interface ThreadData {
  /** Carries requests one way, and the replies to those that do not block the other way. */
  port: MessagePort;
  /** Carries the replies to blocking requests, and the cause of the thread's death. */
  blockingPort: MessagePort;
  heartbeat: SharedArrayBuffer;
}

export async function replyOf(id: number, work: () => unknown): Promise<Reply> {
  try {
    return { id, output: await work() };
  } catch (error) {
    const { code = "Unexpected", status } = error as ErrorDetails;
    return { id, error: { message: messageOf(error), code, ...(status && { status }) } };
  }
}

/** For a Worker that cannot load. An owner that is blocked would not get an `error` event. */
export function reportLoadError({ blockingPort }: ThreadData, error: unknown): void {
  const output = `${messageOf(error)}\nIf a file or package is missing, reinstall your dependencies.`;
  blockingPort.postMessage({ id: EXIT_CAUSE, output });
}

/** The Worker's end of a `Thread`. */
export function answerRequests<T>(data: ThreadData, answer: (request: T) => unknown): void {
  const { port, blockingPort } = data;
  const heartbeat = new Heartbeat(data.heartbeat);
  startBeating(heartbeat);
  let cause: string | undefined;
  process.on("uncaughtException", (error) => {
    cause = `it threw ${error?.stack ?? error}`;
    process.exit(1);
  });
  process.prependListener("exit", (code) => {
    blockingPort.postMessage({ id: EXIT_CAUSE, output: cause ?? `it exited with code ${code}.` });
  });
  port.on("message", async (request: T & { id: number; blocking?: boolean }) => {
    const reply = await replyOf(request.id, () => answer(request));
    (request.blocking ? blockingPort : port).postMessage(reply);
    if (request.blocking) heartbeat.replied();
  });
}
