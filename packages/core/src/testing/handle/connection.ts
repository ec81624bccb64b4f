import { createRequire } from "node:module";
import { join } from "node:path";
import { bentoError } from "../../api/bento-error.js";
import type { ClientConfig, ConnectionMembers } from "../../api/handle.js";
import type { Started } from "../../rpc/messages.js";
import { once } from "../../support/lazy.js";
import { variablesFor } from "../environment/variables.js";

/** Loads one of the user's packages. A runner with its own module system passes its own. */
export type Loader = (name: string) => unknown;

function projectLoader(root: string): Loader {
  return (name) => {
    const require = createRequire(import.meta.url);
    return require(require.resolve(name, { paths: [root, join(require.resolve("./testing.js"), "..")] }));
  };
}

export function connectionMembers(
  { options, connection }: Started,
  load: Loader = projectLoader(options.root),
): ConnectionMembers {
  // A new one each time, as the SDK writes to the credentials that it is given.
  const clientConfig = (): ClientConfig => ({
    endpoint: connection.endpoint,
    region: connection.region,
    credentials: { ...connection.credentials },
    forcePathStyle: true,
  });
  const lazyClient = <T>(member: string, name: string, exported: string): (() => T) =>
    once(() => {
      try {
        const Client = (load(name) as Record<string, unknown>)[exported] as new (config: ClientConfig) => T;
        return new Client(clientConfig());
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
        throw bentoError(
          "PackageMissing",
          `s3.${member} needs ${name}. Install it: npm install --save-dev ${name}`,
          {
            cause: error,
          },
        );
      }
    });
  const members = {
    endpoint: connection.endpoint,
    get clientConfig() {
      return clientConfig();
    },
    get env() {
      return variablesFor(options, connection);
    },
  };
  // Not enumerable, so that printing or comparing the handle loads no SDK.
  return Object.defineProperties(members, {
    client: { get: lazyClient("client", "@aws-sdk/client-s3", "S3Client") },
    vectorsClient: { get: lazyClient("vectorsClient", "@aws-sdk/client-s3vectors", "S3VectorsClient") },
  }) as ConnectionMembers;
}
