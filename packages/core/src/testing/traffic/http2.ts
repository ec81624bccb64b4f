import dns from "node:dns";
import http2, { type ClientHttp2Session, type SecureClientSessionOptions } from "node:http2";
import type { LookupFunction } from "node:net";
import { URL } from "node:url";
import { realSetImmediate } from "../../support/real-time.js";
import { connectToBento } from "./agents.js";
import { addressOf, currentRouter, headerIn, isLoopback, type Outgoing, patch } from "./outgoing.js";

type Options = SecureClientSessionOptions & { lookup?: LookupFunction; signal?: AbortSignal };
type Connect = (authority: string | URL, ...rest: unknown[]) => ClientHttp2Session;

/**
 * A session connects before its first request shows a signature. Putting off the name's look-up by
 * one turn lets the guard see that request, and abort, before anything has left the machine.
 */
function abortable(options: Options | undefined, signal: AbortSignal): Options {
  const lookup = options?.lookup ?? (dns.lookup as LookupFunction);
  return {
    signal,
    ...options,
    lookup: (...args) => void realSetImmediate(() => signal.aborted || lookup(...args)),
  };
}

/** Tests share a session, so each request gets its scope as it is made. */
function watchSession(session: ClientHttp2Session, address: Outgoing, abort?: () => void): void {
  patch<ClientHttp2Session["request"]>(session, "request", (request) => (headers, options) => {
    const path = String(headers?.[":path"] ?? "/");
    try {
      const route = currentRouter()?.route({
        ...address,
        path,
        authorization: headerIn(headers, "authorization"),
      });
      if (route) headers = { ...route.headers, ...headers };
    } catch (error) {
      // The caller gets the guard's error; the session's own would only be an uncaught duplicate.
      if (session.connecting) session.on("error", () => undefined);
      if (session.connecting) abort?.();
      throw error;
    }
    return request.call(session, headers, options);
  });
}

/** True if it was not patched yet. */
export function patchHttp2(): boolean {
  return patch<Connect>(http2, "connect", (connect) => (authority, ...rest) => {
    const href = typeof authority === "string" ? authority : authority?.href;
    if (!URL.canParse(href)) return connect(authority, ...rest);
    const address = addressOf(new URL(href));
    const router = isLoopback(address.hostname) ? undefined : currentRouter();
    router?.guard(address);
    const bentoPort = router?.bentoPortFor(address);
    const controller = router && !bentoPort ? new AbortController() : undefined;
    let options = (typeof rest[0] === "function" ? undefined : rest.shift()) as Options | undefined;
    if (bentoPort) options = { ...options, createConnection: () => connectToBento(bentoPort) };
    if (controller) options = abortable(options, controller.signal);
    const session = connect(authority, options, ...rest);
    watchSession(session, address, () => controller?.abort());
    return session;
  });
}
