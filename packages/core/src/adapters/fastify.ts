import type { IncomingMessage, ServerResponse } from "node:http";
import type { BentoEngine, MountOptions } from "../api/engine.js";
import { Mounted } from "./mounted.js";

type Handler = (request: { raw: IncomingMessage }, reply: { raw: ServerResponse; hijack(): unknown }) => void;

interface FastifyInstance {
  prefix: string;
  all(path: string, options: { onRequest: Handler }, handler: Handler): unknown;
}

/**
 * A Fastify plugin.
 *
 * @example
 * await app.register(mount(engine), { prefix: "/s3" });
 */
export function mount(engine: BentoEngine, options?: MountOptions): (instance: unknown) => Promise<void> {
  const mounted = new Mounted(engine, options);
  return async (instance) => {
    const app = instance as FastifyInstance;
    const serve: Handler = (request, reply) => {
      reply.hijack();
      if (mounted.serveNode(request.raw, reply.raw, request.raw.url ?? "/", app.prefix.replace(/\/$/, "")))
        return;
      reply.raw.writeHead(404, { "content-type": "text/plain" }).end(mounted.notFound);
    };
    // Served from the first hook, before Fastify parses the body or holds it to its size limit.
    for (const path of [mounted.basePath || "/", `${mounted.basePath}/*`])
      app.all(path, { onRequest: serve }, serve);
  };
}
