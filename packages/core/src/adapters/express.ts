import type { IncomingMessage, ServerResponse } from "node:http";
import type { BentoEngine, MountOptions } from "../api/engine.js";
import { Mounted } from "./mounted.js";

type ExpressRequest = IncomingMessage & { originalUrl: string; baseUrl: string };

/**
 * Express middleware. Mount it before any body parser.
 *
 * @example
 * app.use("/s3", mount(engine));
 */
export function mount(
  engine: BentoEngine,
  options?: MountOptions,
): (request: ExpressRequest, response: ServerResponse, next: () => void) => void {
  const mounted = new Mounted(engine, options);
  return (request, response, next) => {
    if (!mounted.serveNode(request, response, request.originalUrl, request.baseUrl)) next();
  };
}
