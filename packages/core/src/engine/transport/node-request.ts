import type { IncomingMessage, ServerResponse } from "node:http";
import type { Readable } from "node:stream";
import type { RequestBody, WireRequest } from "../../service/wire.js";
import { incompleteBody } from "../../signature/aws-chunked.js";

const NO_TRAILERS = Object.freeze({});

/** `target` is the path and query below `basePath`. Serves HTTP/2's compatibility objects too. */
export function toWireRequest(
  request: IncomingMessage,
  response: ServerResponse,
  target: string,
  basePath: string,
): WireRequest {
  // Not `request.headers`, which drops some repeats and joins others otherwise than SigV4 does.
  const headers: Record<string, string | undefined> = Object.create(null);
  const raw = request.rawHeaders;
  for (let i = 0; i < raw.length; i += 2) {
    const name = (raw[i] as string).toLowerCase();
    headers[name] = headers[name] === undefined ? raw[i + 1] : `${headers[name]},${raw[i + 1]}`;
  }
  headers.host ??= headers[":authority"];
  const mark = target.indexOf("?");
  return {
    method: request.method ?? "GET",
    path: mark < 0 ? target : target.slice(0, mark),
    basePath,
    query: new URLSearchParams(mark < 0 ? undefined : target.slice(mark)),
    headers,
    body: streamBody(request, headers["content-length"]),
    remoteAddress: request.socket.remoteAddress ?? "127.0.0.1",
    secure: "encrypted" in request.socket,
    gone: () => new Promise((resolve) => (response.closed ? resolve() : response.once("close", resolve))),
  };
}

export function streamBody(stream: Readable, contentLength: string | undefined): RequestBody {
  const length =
    contentLength !== undefined && /^\d+$/.test(contentLength) ? Number(contentLength) : undefined;
  return { length, trailers: NO_TRAILERS, read: (onChunk) => readStream(stream, length, onChunk) };
}

function readStream(
  stream: Readable,
  length: number | undefined,
  onChunk: Parameters<RequestBody["read"]>[0],
): Promise<void> {
  return new Promise((resolve, reject) => {
    let received = 0;
    let waiting: Promise<unknown> | undefined;
    const fail = (error: unknown): void => {
      // The rest is read and dropped, so that the client gets to hear the refusal.
      stream.off("data", onData).resume();
      reject(error);
    };
    const cutOff = (): void => fail(incompleteBody(`The body stopped after ${received} bytes.`));
    const onData = (chunk: Buffer): void => {
      received += chunk.length;
      try {
        const wait = onChunk(chunk);
        if (!wait) return;
        stream.pause();
        waiting = wait.then(() => stream.resume(), fail);
      } catch (error) {
        fail(error);
      }
    };
    if (stream.destroyed) return cutOff();
    stream.on("data", onData);
    stream.on("error", cutOff);
    stream.on("close", cutOff);
    stream.on("end", () => {
      stream.off("close", cutOff);
      // An HTTP/2 stream that was reset ends as if it were whole.
      if ((length !== undefined && received !== length) || ("aborted" in stream && stream.aborted)) cutOff();
      else if (waiting) void waiting.then(() => resolve());
      else resolve();
    });
  });
}
