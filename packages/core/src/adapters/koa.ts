import type { IncomingMessage, ServerResponse } from "node:http";
import type { BentoEngine, MountOptions } from "../api/engine.js";
import { Mounted } from "./mounted.js";

interface KoaContext {
  req: IncomingMessage;
  res: ServerResponse;
  originalUrl: string;
  /** Set by `koa-mount`. */
  mountPath?: string;
  respond?: boolean;
}

/**
 * Koa middleware. Mount it before any body parser.
 *
 * @example
 * app.use(mount(engine, { basePath: "/s3" }));
 */
export function mount(
  engine: BentoEngine,
  options?: MountOptions,
): (context: KoaContext, next: () => Promise<unknown>) => Promise<unknown> {
  const mounted = new Mounted(engine, options);
  return (context, next) => {
    const prefix = context.mountPath?.replace(/\/$/, "");
    if (!mounted.serveNode(context.req, context.res, context.originalUrl, prefix)) return next();
    context.respond = false;
    // So that a logger further out sees the real status.
    return new Promise((closed) => context.res.once("close", closed));
  };
}
