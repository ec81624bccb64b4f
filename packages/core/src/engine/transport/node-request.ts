import type { IncomingMessage, ServerResponse } from "node:http";
import { SCHEME_HEADER } from "../../service/scope-header.js";
import type { WireRequest } from "../../service/wire.js";
import { memoize } from "../../support/memoize.js";
import { consumedBody, splitTarget, streamBody } from "./wire-request.js";

// V8 stores a header sooner under a string that it has seen before.
const lowerCase = memoize((name) => name.toLowerCase());

// An object with no prototype at all is a slow dictionary in V8.
const NO_MEMBERS = Object.create(null);

/** `target` is the path and query below `basePath`. Serves HTTP/2's compatibility objects too. */
export function toWireRequest(
  request: IncomingMessage,
  response: ServerResponse,
  target: string,
  basePath: string,
): WireRequest {
  // Not `request.headers`, which drops some repeats and joins others otherwise than SigV4 does.
  const headers: Record<string, string | undefined> = Object.create(NO_MEMBERS);
  const raw = request.rawHeaders;
  for (let i = 0; i < raw.length; i += 2) {
    const name = lowerCase(raw[i] as string);
    headers[name] = headers[name] === undefined ? raw[i + 1] : `${headers[name]},${raw[i + 1]}`;
  }
  headers.host ??= headers[":authority"];
  const { path, query } = splitTarget(target);
  const remoteAddress = request.socket.remoteAddress ?? "127.0.0.1";
  return {
    method: request.method ?? "GET",
    path,
    basePath,
    query,
    headers,
    body: request.readableDidRead ? consumedBody() : streamBody(request, headers["content-length"]),
    remoteAddress,
    secure:
      "encrypted" in request.socket || (headers[SCHEME_HEADER] === "https" && remoteAddress === "127.0.0.1"),
    gone: () => new Promise((resolve) => (response.closed ? resolve() : response.once("close", resolve))),
  };
}
