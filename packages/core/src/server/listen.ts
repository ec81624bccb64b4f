import { createServer as createHttpServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { BentoError } from "../api/bento-error.js";
import { endpoints } from "../engine/commands/connection.js";
import type { Engine } from "../engine/engine.js";
import { serveNodeRequest } from "../engine/transport/node-listener.js";
import { lazyModule, once } from "../support/lazy.js";
import { onClientError } from "./client-error.js";
import { Timeouts } from "./timeouts.js";

const http2 = lazyModule<typeof import("node:http2")>("node:http2");

const HTTP2_PREFACE = "PRI ";

export interface ListenOptions {
  host: string;
  port: number;
  /** Sees each request first, and returns true if it has taken it. */
  intercept?(request: IncomingMessage, response: ServerResponse): boolean;
  /** How long a second of the time-outs is. Default 1000. */
  tickMs?: number;
}

export interface Listener {
  endpoint: string;
  port: number;
  close(): Promise<void>;
}

/** Serves HTTP/1.1 and cleartext HTTP/2, which the Bedrock client uses, on one port. */
export async function listen(
  engine: Engine,
  { host, port, intercept, tickMs }: ListenOptions,
): Promise<Listener> {
  const timeouts = new Timeouts(tickMs);
  const onRequest = (request: IncomingMessage, response: ServerResponse): void => {
    timeouts.watch(request, response);
    if (!intercept?.(request, response)) serveNodeRequest(engine, request, response);
  };
  // Node's own time-outs know nothing of debuggers or of s3.delay.
  const server = createHttpServer(
    { keepAliveTimeout: 0, requestTimeout: 0, headersTimeout: 0, maxHeaderSize: 64 * 1024 },
    onRequest,
  );
  server.on("clientError", onClientError);
  server.on("checkContinue", (request, response) => {
    continueWhenRead(request, response);
    onRequest(request, response);
  });
  const secondProtocol = once(() => http2().createServer(onRequest as never));
  const [serveHttp1] = server.listeners("connection") as [(socket: Socket) => void];
  // The hook sends a client's connection here in place of its proxy. The tunnel leads nowhere else.
  server.on("connect", (_, socket: Socket) => {
    socket.write("HTTP/1.1 200 Connection Established\r\n\r\n");
    serveHttp1.call(server, socket);
  });
  const sockets = new Set<Socket>();

  server.removeAllListeners("connection").on("connection", (socket: Socket) => {
    sockets.add(socket);
    socket
      .on("close", () => {
        sockets.delete(socket);
        timeouts.forget(socket);
      })
      .on("error", () => socket.destroy());
    const sniff = (): void => {
      const start = socket.read(HTTP2_PREFACE.length) as Buffer | null;
      if (start === null) return;
      socket.off("readable", sniff).off("end", socket.destroy);
      if (start.length < HTTP2_PREFACE.length) return void socket.destroy();
      socket.unshift(start);
      if (start.toString("latin1") === HTTP2_PREFACE) secondProtocol().emit("connection", socket);
      else serveHttp1.call(server, socket);
    };
    socket.on("readable", sniff).on("end", socket.destroy);
  });

  await new Promise<void>((resolve, reject) => {
    server
      .once("error", (error: NodeJS.ErrnoException) => reject(listenError(error, host, port)))
      .listen(port, host, resolve);
  });
  const bound = (server.address() as AddressInfo).port;
  const reachable = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host;
  const endpoint = `http://${reachable.includes(":") ? `[${reachable}]` : reachable}:${bound}`;
  endpoints.set(engine, endpoint);
  return {
    endpoint,
    port: bound,
    close: () =>
      new Promise((resolve) => {
        timeouts.stop();
        server.close(() => resolve());
        for (const socket of sockets) socket.destroy();
      }),
  };
}

/** As on AWS, a request that fails on its headers is not asked for its body. */
function continueWhenRead(request: IncomingMessage, response: ServerResponse): void {
  request.on("newListener", function onListener(event) {
    if (event !== "data" && event !== "readable") return;
    request.off("newListener", onListener);
    if (!response.headersSent) response.writeContinue();
  });
}

function listenError(error: NodeJS.ErrnoException, host: string, port: number): BentoError {
  const message =
    error.code === "EADDRINUSE"
      ? `Port ${port} on ${host} is taken. Stop what uses it, or choose another port; 0 takes any free one.`
      : `Cannot listen on ${host}, port ${port}: ${error.message}\nCheck the host and port options.`;
  return new BentoError(message, { cause: error, code: error.code });
}
