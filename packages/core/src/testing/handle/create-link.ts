import { URL } from "node:url";
import type { Request } from "../../server/messages.js";
import type { Placement } from "../placement/placement.js";
import { fakedNow, runTagged, tagFor } from "../traffic/tags.js";
import type { Link } from "./link.js";

/** The link to a server that has no scopes but its root. A session builds on it. */
export function createLink(placement: Placement): Link {
  const { port } = new URL(placement.connection.endpoint);
  const tag = (): string => tagFor(port) ?? placement.scope;
  return {
    call: (name, input) => placement.call({ name, input, scope: tag() } as Request) as never,
    request: (name, input, { background, scope = tag() } = {}) =>
      placement.request({ name, input, scope } as Request, background) as never,
    runAs: (scope, work) => runTagged(port, scope, work),
    fakedNow: () => fakedNow(globalThis),
  };
}
