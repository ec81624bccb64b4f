import type { BentoEngine, MountOptions } from "../api/engine.js";
import { Mounted } from "./mounted.js";

/**
 * A Fetch API handler, for Hono, Next.js route handlers and similar frameworks.
 *
 * @example
 * const bento = mount(engine, { basePath: "/s3" });
 * app.all("/s3/*", (context) => bento(context.req.raw));
 */
export function mount(engine: BentoEngine, options?: MountOptions): (request: Request) => Promise<Response> {
  const mounted = new Mounted(engine, options);
  return async (request) => mounted.serveFetch(request) ?? new Response(mounted.notFound, { status: 404 });
}
