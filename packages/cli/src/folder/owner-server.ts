import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import type { BentoError } from "@bento/core/internal";
import {
  type CommandName,
  commandWithProgress,
  type Engine,
  messageOf,
  type Progress,
  sendResponse,
  toWireRequest,
} from "@bento/core/internal";
import { COMMAND_PATH, type OwnerAddress, type Reply, TOKEN_HEADER } from "./owner-address.js";

const PROGRESS_INTERVAL = 100;

export interface OwnerServer {
  address: OwnerAddress;
  close(): void;
}

/**
 * Lets the folder's owner run commands, and S3 requests that need no key. It has a loopback port
 * of its own, whatever `--host` says, and answers only those who know its token.
 */
export async function serveOwner(engine: Engine): Promise<OwnerServer> {
  const token = randomBytes(32).toString("hex");
  const server = createServer({ requestTimeout: 0, keepAliveTimeout: 0 }, (request, response) => {
    if (!hasToken(request, token)) response.writeHead(403, { connection: "close" }).end();
    else answer(engine, request, response).catch(() => response.destroy());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    address: { pid: process.pid, port: (server.address() as AddressInfo).port, token },
    close: () => server.close().closeAllConnections(),
  };
}

function hasToken({ headers }: IncomingMessage, token: string): boolean {
  const given = Buffer.from(String(headers[TOKEN_HEADER]));
  return given.length === token.length && timingSafeEqual(given, Buffer.from(token));
}

async function answer(engine: Engine, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.url !== COMMAND_PATH) {
    const wire = toWireRequest(request, response, request.url ?? "/", "");
    return sendResponse(response, await engine.handle({ ...wire, trusted: true }));
  }
  const { name, input } = (await json(request)) as { name: CommandName; input: never };
  let reportedAt = 0;
  const report = (progress: Progress): void => {
    if (Date.now() - reportedAt < PROGRESS_INTERVAL) return;
    reportedAt = Date.now();
    response.write(`${JSON.stringify({ progress })}\n`);
    // Else it would wait for the work to pause.
    response.socket?.uncork();
  };
  const reply: Reply = await commandWithProgress(engine, name, input, report).then(
    (output) => ({ output }),
    (error) => ({ error: messageOf(error), code: (error as BentoError).code }),
  );
  response.end(`${JSON.stringify(reply)}\n`);
}
