import type { IncomingMessage, ServerResponse } from "node:http";
import { bentoError } from "../api/bento-error.js";
import type { BentoEngine, MountOptions } from "../api/engine.js";
import { Mounted } from "./mounted.js";

type ExpressRequest = IncomingMessage & { originalUrl: string; baseUrl: string; route?: { path: unknown } };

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
    const { originalUrl, baseUrl, route } = request;
    // A route's path, unlike a mount point, is not in `baseUrl`, so it would be read as a bucket's name.
    if (mounted.basePath === "" && route && !/^\/?(\{?\/?\*.*)?$/.test(String(route.path))) {
      throw bentoError(
        "BadSetUp",
        `Bento is the handler of the route "${route.path}", and cannot tell where its base path ends.\n` +
          'Mount it with app.use("/s3", mount(engine)), or give mount() a basePath.',
      );
    }
    if (!mounted.serveNode(request, response, originalUrl, baseUrl)) next();
  };
}
