import { URL } from "node:url";
import { commandMethods } from "../../rpc/command-methods.js";
import type { ServerClient } from "../../rpc/server-client.js";
import { currentScope, fakedNow, runInScope } from "../traffic/current-scope.js";
import type { Link } from "./link.js";

/** The link to a server that has no scopes but its root. A session builds on it. */
export function createLink(server: ServerClient): Link {
  const { port } = new URL(server.connection.endpoint);
  const current = (): string => currentScope(port) ?? server.scope;
  return {
    call: commandMethods((request) => server.call({ ...request, scope: current() })),
    request: commandMethods((request, { background, scope = current() }) =>
      server.request({ ...request, scope }, background),
    ),
    runAs: (scope, work) => runInScope(port, scope, work),
    fakedNow: () => fakedNow(globalThis),
    atEndOfTest: () => false,
  };
}
