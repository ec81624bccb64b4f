import { currentScopes } from "./current-scope.js";
import { SERVICE_TITLES, serviceOf, stopped } from "./guard.js";
import { installRouter } from "./install.js";
import type { Outgoing } from "./outgoing.js";

const SERVICES = ["s3", "s3vectors", "bedrock"] as const;

/**
 * For code that runs before Bento can be set up: stops each request that is signed for one of our
 * services and that `fixFor` has a fix for. Returns a cleanup function.
 */
export function stopRequests(fixFor: (request: Outgoing) => string | undefined): () => void {
  const guard = (request: Outgoing): undefined => {
    const service = serviceOf(request, SERVICES);
    const fix = service && fixFor(request);
    if (fix)
      throw stopped(
        `Stopped a request to ${SERVICE_TITLES[service]} at ${request.hostname}, made before Bento was set up.\n${fix}`,
      );
  };
  return installRouter({
    route: guard,
    guard,
    bentoPortFor: () => undefined,
    scopesOfIncoming: () => currentScopes.getStore() ?? {},
  });
}
