import type { ServerResponse } from "node:http";
import type { Http2ServerResponse } from "node:http2";
import { pipeline, Readable } from "node:stream";
import type { Hangup, WireResponse } from "../../service/wire.js";

/** Gives text and bytes their length. A stream's is set by the service, and a HEAD's is the object's. */
export function withLength(response: WireResponse, method: string | undefined): WireResponse {
  const { status, headers, body } = response;
  if (!(body instanceof Readable) && method !== "HEAD" && status !== 204 && status !== 304) {
    headers["content-length"] = String(body === undefined ? 0 : Buffer.byteLength(body));
  }
  return response;
}

/** The first half of a body, for the fault that cuts it short. */
async function* firstHalf({ headers, body = "" }: WireResponse): AsyncGenerator<Uint8Array> {
  let left = Math.floor(Number(headers["content-length"] ?? 0) / 2);
  for await (const chunk of body instanceof Readable ? body : [Buffer.from(body)]) {
    yield (chunk as Buffer).subarray(0, left);
    left -= chunk.length;
    if (left <= 0) return;
  }
}

export function sendResponse(target: ServerResponse, answer: WireResponse | Hangup): void {
  if ("hangup" in answer) {
    hangUp(target, answer.cutShort).catch(() => target.destroy());
    return;
  }
  const { method } = target.req;
  const { status, headers, body } = withLength(answer, method);
  try {
    target.writeHead(status, headers);
    if (method !== "HEAD" && body instanceof Readable) {
      pipeline(body, target, () => undefined);
      return;
    }
    // As bytes: with text, Node would encode the headers as UTF-8 too.
    if (method === "HEAD" || body === undefined) target.end();
    else target.end(typeof body === "string" ? Buffer.from(body) : body);
  } catch {
    target.destroy();
  }
  if (body instanceof Readable) body.destroy();
}

async function hangUp(target: ServerResponse, cutShort: WireResponse | undefined): Promise<void> {
  const begun = cutShort !== undefined && (await sendFirstHalf(target, cutShort));
  // Clients retry a broken connection, but not a reset stream. One that others share is kept for them.
  // So is one in mid-reply: Node's client may take its loss for the end of the body.
  const session = (target as unknown as Partial<Http2ServerResponse>).stream?.session;
  if (!begun && session?.state.lastProcStreamID === 1) {
    // The ping's answer is the client's last write. A write that met the reset would hide it from the read.
    await new Promise((answered) => session.ping(answered));
    session.socket.resetAndDestroy();
    return;
  }
  // An HTTP/2 stream needs an error to be reset with.
  target.destroy(new Error("The connection was reset by a fault rule."));
}

/** Sends nothing of a reply with no body: its head alone would be a success, and the next request would fail. */
async function sendFirstHalf(target: ServerResponse, response: WireResponse): Promise<boolean> {
  const { method } = target.req;
  const { status, headers, body } = withLength(response, method);
  if (method === "HEAD" || !(Number(headers["content-length"]) > 0)) {
    if (body instanceof Readable) body.destroy();
    return false;
  }
  target.writeHead(status, headers);
  for await (const chunk of firstHalf(response)) await new Promise((written) => target.write(chunk, written));
  return true;
}
