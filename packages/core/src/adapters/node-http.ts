import type { IncomingMessage, ServerResponse } from "node:http";
import type { BentoEngine, MountOptions } from "../api/engine.js";
import { Mounted } from "./mounted.js";

/**
 * A listener for `node:http`. A request outside the base path goes to `next`, or else gets a 404.
 *
 * @example
 * const bento = mount(engine, { basePath: "/s3" });
 * createServer((request, response) => bento(request, response, () => app(request, response)));
 */
export function mount(
  engine: BentoEngine,
  options?: MountOptions,
): (request: IncomingMessage, response: ServerResponse, next?: () => void) => void {
  const mounted = new Mounted(engine, options);
  return (request, response, next) => {
    if (mounted.serveNode(request, response, request.url ?? "/")) return;
    if (next) next();
    else response.writeHead(404, { "content-type": "text/plain" }).end(mounted.notFound);
  };
}
