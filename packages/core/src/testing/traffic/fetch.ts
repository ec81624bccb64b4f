import { subscribe } from "node:diagnostics_channel";
import { URL } from "node:url";
import { processState } from "../../support/process-state.js";
import { headerIn, patch, placeOf, traffic } from "./outgoing.js";

interface UndiciRequest {
  origin: string | URL;
  headers: string | string[];
  addHeader(name: string, value: string): void;
}

/** Below `fetch`, so that it covers a captured or mocked `fetch` and the `undici` package too. */
function tagUndiciRequest(message: unknown): void {
  const { request } = message as { request: UndiciRequest };
  if (!URL.canParse(String(request.origin))) return;
  const added = traffic.watcher?.tag(placeOf(new URL(request.origin))) ?? {};
  for (const [name, value] of Object.entries(added)) {
    if (!String(request.headers).toLowerCase().includes(name)) request.addHeader(name, value);
  }
}

/** The guard has to wrap `fetch` itself, since a subscriber cannot stop a request. */
export function patchFetch(global: typeof globalThis): void {
  processState("undici", () => {
    subscribe("undici:request:create", tagUndiciRequest);
    return true;
  });
  // A test's own stub sends nothing, and must stay the very function that the test made.
  if (global.fetch && "mock" in global.fetch) return;
  patch<typeof fetch>(global, "fetch", (send) => async (input, init) => {
    const request = typeof input === "object" && input !== null && "url" in input ? input : undefined;
    const url = request?.url ?? String(input);
    if (/^https?:/i.test(url) && URL.canParse(url)) {
      const authorization = headerIn(init?.headers ?? request?.headers, "authorization");
      traffic.watcher?.guard?.({ ...placeOf(new URL(url)), authorization });
    }
    return send(input, init);
  });
}
