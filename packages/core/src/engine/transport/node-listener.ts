import type { IncomingMessage, ServerResponse } from "node:http";
import type { Engine } from "../engine.js";
import { toWireRequest } from "./node-request.js";
import { sendResponse } from "./node-response.js";

/** Answers one `node:http` or `node:http2` request. `target` is its path and query below `basePath`. */
export function serveNodeRequest(
  engine: Engine,
  request: IncomingMessage,
  response: ServerResponse,
  target: string = request.url ?? "/",
  basePath = "",
): void {
  engine.handle(toWireRequest(request, response, target, basePath)).then(
    (answer) => sendResponse(response, answer),
    () => response.destroy(),
  );
}
