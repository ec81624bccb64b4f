// A suite may already send STS to another emulator, so Bento takes only what has no endpoint.
import { configFileHasEndpoint } from "./aws-config.js";

export const STS_VARIABLE = "AWS_ENDPOINT_URL_STS";

/** Whether an endpoint of the user's own covers STS. */
export function hasOwnStsEndpoint(environment: NodeJS.ProcessEnv): boolean {
  const own = environment[STS_VARIABLE];
  // Bento's own may be inherited, as from `bento run`. It comes with these two.
  const isBentos =
    own === environment.AWS_ENDPOINT_URL_S3 && environment.AWS_IGNORE_CONFIGURED_ENDPOINT_URLS === "false";
  return Boolean((own && !isBentos) || environment.AWS_ENDPOINT_URL) || configFileHasEndpoint(environment);
}

/** The environment of a child, which may not run Node and so may not get the hook. */
export function withStsEndpoint(environment: NodeJS.ProcessEnv, endpoint: string): NodeJS.ProcessEnv {
  const isCovered = environment[STS_VARIABLE] || environment.AWS_ENDPOINT_URL;
  return isCovered ? environment : { ...environment, [STS_VARIABLE]: endpoint };
}
