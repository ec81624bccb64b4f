import { URL } from "node:url";
import { addressOf, currentRouter, headerIn, patch } from "./outgoing.js";

/** Routing happens below, in undici. This is so that a stopped `fetch` rejects with the reason, not "fetch failed". */
export function patchFetch(global: typeof globalThis): void {
  // A test's own stub sends nothing, and must stay the very function that the test made.
  if (global.fetch && "mock" in global.fetch) return;
  patch<typeof fetch>(global, "fetch", (send) => async (input, init) => {
    const request = typeof input === "object" && input !== null && "url" in input ? input : undefined;
    const url = request?.url ?? String(input);
    if (/^https?:/i.test(url) && URL.canParse(url)) {
      const authorization = headerIn(init?.headers ?? request?.headers, "authorization");
      currentRouter()?.guard({ ...addressOf(new URL(url)), authorization });
    }
    return send(input, init);
  });
}
