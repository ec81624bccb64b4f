import { syncBuiltinESMExports } from "node:module";
import { URL } from "node:url";
import { CLOCK_HEADER, SCOPE_HEADER } from "../../service/scope-header.js";
import { patchFetch } from "./fetch.js";
import { patchHttp } from "./http.js";
import { patchHttp2 } from "./http2.js";
import { isLoopback, traffic, type Watcher } from "./outgoing.js";
import { fakedNow } from "./tags.js";

/** Cheap when nothing is to do, so it is repeated: a mocking library may have dropped our wrappers. */
export function patchNodeClients(): void {
  if ([patchHttp(), patchHttp2()].includes(true)) syncBuiltinESMExports();
}

/** Tags requests for this machine with the scope that `tagOf` gives for their port. Returns its undoing. */
export function watchTraffic(
  global: typeof globalThis,
  tagOf: (port: string) => string | undefined,
  guard?: Watcher["guard"],
): () => void {
  const watcher: Watcher = {
    guard,
    tag({ hostname, port }) {
      const tag = isLoopback(hostname) ? tagOf(port) : undefined;
      if (tag === undefined) return undefined;
      const now = fakedNow(global);
      return { [SCOPE_HEADER]: tag, ...(now !== undefined && { [CLOCK_HEADER]: String(now) }) };
    },
  };
  traffic.watcher = watcher;
  patchNodeClients();
  patchFetch(global);
  return () => {
    if (traffic.watcher === watcher) traffic.watcher = undefined;
  };
}

/**
 * Makes this process's requests to `endpoint` carry the scope that `scope()` gives at that moment.
 * It is for an app that serves many tests at once, each of which sends it `scope.headers`.
 *
 * @example
 * tagRequests({ endpoint, scope: () => storage.getStore() });
 */
export function tagRequests({ endpoint, scope }: { endpoint: string; scope(): string | undefined }): void {
  const own = new URL(endpoint).port;
  watchTraffic(globalThis, (port) => (port === own ? scope() : undefined));
}
