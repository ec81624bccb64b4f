import { Readable } from "node:stream";
import type { ReadableStream as NodeStream } from "node:stream/web";
import type { Engine } from "../engine.js";
import { withLength } from "./node-response.js";
import { consumedBody, splitTarget, streamBody } from "./wire-request.js";

/** Answers one Fetch API request. */
export async function serveFetchRequest(
  engine: Engine,
  request: Request,
  target: string,
  basePath: string,
): Promise<Response> {
  const url = new URL(request.url);
  const headers: Record<string, string> = Object.assign(
    Object.create(null),
    Object.fromEntries(request.headers),
  );
  headers.host ??= url.host;
  headers[":authority"] = headers.host;
  const open = (): Readable =>
    request.body ? Readable.fromWeb(request.body as NodeStream) : Readable.from([]);
  const answer = await engine.handle({
    method: request.method,
    ...splitTarget(target),
    basePath,
    headers,
    body: request.bodyUsed ? consumedBody() : streamBody(open(), headers["content-length"]),
    remoteAddress: "127.0.0.1",
    secure: url.protocol === "https:",
    gone: () => new Promise((resolve) => request.signal.addEventListener("abort", () => resolve())),
  });
  if ("hangup" in answer) return Response.error();
  const { status, headers: replyHeaders, body } = withLength(answer, request.method);
  const init = { status, headers: replyHeaders };
  if (body === undefined || request.method === "HEAD" || status === 204 || status === 304) {
    if (body instanceof Readable) body.destroy();
    return new Response(null, init);
  }
  // As bytes, since text would be given a content type.
  return new Response(
    body instanceof Readable ? (Readable.toWeb(body) as ReadableStream) : Buffer.from(body),
    init,
  );
}
