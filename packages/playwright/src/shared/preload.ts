// Loaded into the shared app before its own code. It passes the scope of each request that the app
// serves on to the S3 requests that the app makes for it.
import { AsyncLocalStorage } from "node:async_hooks";
import { subscribe } from "node:diagnostics_channel";
import type { IncomingMessage } from "node:http";
import { SCOPE_HEADER, tagRequests } from "@bento/core/internal/plugins";
import { sharedServer } from "./announcement.js";

const server = sharedServer();
if (server) {
  Object.assign(process.env, server.env);
  const scopes = new AsyncLocalStorage<string | undefined>();
  subscribe("http.server.request.start", (message) => {
    scopes.enterWith(
      (message as { request: IncomingMessage }).request.headers[SCOPE_HEADER] as string | undefined,
    );
  });
  tagRequests({ endpoint: server.endpoint, scope: () => scopes.getStore() });
}
