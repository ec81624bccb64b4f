import type { IncomingMessage, OutgoingHttpHeaders } from "node:http";
import { lazyModule } from "../support/lazy.js";

const http = lazyModule<typeof import("node:http")>("node:http");
const https = lazyModule<typeof import("node:https")>("node:https");

export interface ForwardedRequest {
  method: string;
  /** With its query. It is appended to the path of the server's URL. */
  path: string;
  headers: OutgoingHttpHeaders;
  body: Buffer | string;
  signal?: AbortSignal;
}

/** Sends one HTTP/1.1 request to a server that the `forward` option names. Follows no redirect. */
export function sendRequest(server: string, request: ForwardedRequest): Promise<IncomingMessage> {
  const { method, body, signal } = request;
  const url = new URL(server);
  const path = url.pathname.replace(/\/$/, "") + request.path;
  const headers = { ...request.headers, "content-length": Buffer.byteLength(body) };
  const client = url.protocol === "https:" ? https() : http();
  return new Promise((resolve, reject) => {
    // No shared agent: it may go through a proxy, or hold a socket to a server that has since restarted.
    client
      .request(url, { method, path: path || "/", headers, signal, agent: false }, resolve)
      .on("error", reject)
      .end(body);
  });
}

/** A failure to connect to `localhost` is an AggregateError, which has a code and no message. */
export function connectionProblem(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return code ?? message;
}
