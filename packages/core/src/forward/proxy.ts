import { bentoError } from "../api/bento-error.js";
import type { WireRequest, WireResponse } from "../service/wire.js";
import { connectionProblem, sendRequest } from "./request.js";

const FORWARDED = "x-bento-forwarded";

/** Headers that belong to one connection or to Bento, and HTTP/2's pseudo-headers. */
const NOT_PASSED_ON =
  /^(?::|x-bento-|proxy-|(?:connection|expect|host|http2-settings|keep-alive|te|trailer|transfer-encoding|upgrade)$)/;

/** Passes a request on to `server`, the value of `forward[option]`, and streams its answer back. */
export async function proxy(
  option: "bedrock" | "openai",
  server: string,
  request: WireRequest,
  body: Buffer,
): Promise<WireResponse> {
  const name = `forward.${option} (${server})`;
  if (request.headers[FORWARDED] !== undefined) {
    throw bentoError(
      "ForwardFailed",
      `This call was already forwarded once, so it is not sent on to ${name}.\n` +
        "Point the option at a mock server, not at Bento itself.",
    );
  }
  // OpenAI's base URLs are written both with and without "/v1".
  const base = option === "openai" ? server.replace(/\/v1\/?$/, "") : server;
  const gone = new AbortController();
  void request.gone().then(() => gone.abort());
  try {
    const response = await sendRequest(base, {
      method: request.method,
      path: request.query.size > 0 ? `${request.path}?${request.query}` : request.path,
      headers: { ...endToEnd(request.headers), [FORWARDED]: "1" },
      body,
      signal: gone.signal,
    });
    return { status: response.statusCode as number, headers: endToEnd(response.headers), body: response };
  } catch (error) {
    throw bentoError(
      "ForwardFailed",
      `${name} did not answer (${connectionProblem(error)}).\nStart the mock server first, or correct the URL.`,
    );
  }
}

function endToEnd(headers: Readonly<Record<string, string | string[] | undefined>>): Record<string, string> {
  const kept = Object.entries(headers).filter(
    ([name, value]) => value !== undefined && !NOT_PASSED_ON.test(name),
  );
  return Object.fromEntries(kept.map(([name, value]) => [name, String(value)]));
}
