import { syncBuiltinESMExports } from "node:module";
import { patchFetch } from "./fetch.js";
import { patchHttp } from "./http.js";
import { patchHttp2 } from "./http2.js";
import { type Router, traffic } from "./outgoing.js";
import { patchServers } from "./own-servers.js";
import { patchUndici } from "./undici.js";

/** Cheap when nothing is to do, so it is repeated: a mocking library may have dropped our wrappers. */
export function patchNodeClients(): void {
  if ([patchHttp(), patchHttp2()].includes(true)) syncBuiltinESMExports();
}

/** Sends this process's requests through `router`. Returns a cleanup function. */
export function installRouter(router: Router, global: typeof globalThis = globalThis): () => void {
  traffic.routers.push(router);
  patchUndici();
  patchServers();
  patchNodeClients();
  patchFetch(global);
  return () => {
    traffic.routers = traffic.routers.filter((other) => other !== router);
  };
}
