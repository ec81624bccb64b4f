import type { IncomingMessage, ServerResponse } from "node:http";

/** How an adapter, which is a bundle of its own, reaches an engine. `target` is the path and query below `basePath`. */
export interface Mountable {
  serveNode(request: IncomingMessage, response: ServerResponse, target: string, basePath: string): void;
  serveFetch(request: Request, target: string, basePath: string): Promise<Response>;
}

export const MOUNTABLE: unique symbol = Symbol.for("bento.mountable");
