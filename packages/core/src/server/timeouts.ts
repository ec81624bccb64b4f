import type { IncomingMessage, ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { BODY_STALLED } from "../engine/transport/wire-request.js";
import { DEBUGGER_HEADER } from "../service/scope-header.js";
import { isDebugging } from "../support/debugging.js";

/** About how many seconds S3 waits on a silent connection. */
const STALLED = 20;
/** For the rest: a client that does not retry would fail if it reused a connection just as it closed. */
const ABANDONED = 300;

interface Latest {
  request: IncomingMessage;
  response: ServerResponse;
  /** The bytes that had moved at the last tick, and how many ticks ago that changed. */
  moved: number;
  silent: number;
}

/**
 * Times out stalled uploads, and connections that a download left open. It counts ticks rather than
 * time, so that a suspended machine or a busy server is never taken for a silent client.
 */
export class Timeouts {
  readonly #connections = new Map<Socket, Latest>();
  readonly #timer: NodeJS.Timeout;

  constructor(tickMs = 1000) {
    this.#timer = setInterval(() => this.#tick(), tickMs).unref();
  }

  /** Follows a connection's latest request. HTTP/2 is for Bedrock, which has no such time-outs. */
  watch(request: IncomingMessage, response: ServerResponse): void {
    if (request.httpVersionMajor === 1)
      this.#connections.set(request.socket, { request, response, moved: -1, silent: 0 });
  }

  forget(socket: Socket): void {
    this.#connections.delete(socket);
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  #tick(): void {
    for (const [socket, latest] of this.#connections) {
      const { request, response } = latest;
      const moved = socket.bytesRead + socket.bytesWritten - socket.writableLength;
      const isUploading = !response.headersSent && !request.complete && request.readableFlowing === true;
      // Otherwise it is the server that is slow, as under `s3.delay`.
      const isClientsTurn = isUploading || response.writableFinished || socket.writableLength > 0;
      latest.silent = isClientsTurn && moved === latest.moved ? latest.silent + 1 : 0;
      latest.moved = moved;
      if (latest.silent < STALLED || request.headers[DEBUGGER_HEADER] !== undefined || isDebugging())
        continue;
      if (isUploading) request.emit(BODY_STALLED);
      else if (request.method === "GET" && latest.silent >= idleLimit(latest)) socket.destroy();
    }
  }
}

/** A body that is never read keeps its client's process alive until the connection closes. The AWS SDKs retry. */
function idleLimit({ request, response }: Latest): number {
  return response.writableFinished && /^aws-sdk-/.test(request.headers["user-agent"] ?? "")
    ? STALLED
    : ABANDONED;
}
