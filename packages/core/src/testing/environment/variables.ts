import { URL } from "node:url";
import type { ResolvedOptions, ServiceName } from "../../api/options.js";
import type { Connection } from "../../rpc/messages.js";

const ENDPOINT_VARIABLES: Record<ServiceName, string> = {
  s3: "AWS_ENDPOINT_URL_S3",
  s3vectors: "AWS_ENDPOINT_URL_S3VECTORS",
  bedrock: "AWS_ENDPOINT_URL_BEDROCK_RUNTIME",
};

/**
 * The variables that point a process at a server. Those that would lead elsewhere get a harmless
 * value rather than none, since dotenv fills in whatever is unset.
 */
export function variablesFor(
  { env, services, forward }: Pick<ResolvedOptions, "env" | "services" | "forward">,
  { endpoint, region, credentials }: Connection,
): Record<string, string> {
  const variables = new Map<string, string>([
    ...services.map((service): [string, string] => [ENDPOINT_VARIABLES[service], endpoint]),
    ["AWS_ACCESS_KEY_ID", credentials.accessKeyId],
    ["AWS_SECRET_ACCESS_KEY", credentials.secretAccessKey],
    ["AWS_REGION", region],
    ["AWS_EC2_METADATA_DISABLED", "true"],
    ["AWS_PROFILE", ""],
    ["AWS_SESSION_TOKEN", ""],
    ["AWS_IGNORE_CONFIGURED_ENDPOINT_URLS", "false"],
  ]);
  // The SDK turns to this token if it is set at all, and fails on an empty one. Bento accepts the secret.
  if (services.includes("bedrock")) variables.set("AWS_BEARER_TOKEN_BEDROCK", credentials.secretAccessKey);
  if (forward?.openai) variables.set("OPENAI_BASE_URL", `${endpoint}/v1`);

  const { hostname: host, port } = new URL(endpoint);
  const placeholders = new Map(Object.entries({ endpoint, host, port, region, ...credentials }));
  for (const [name, template] of Object.entries(typeof env === "object" ? env : {})) {
    const value = template?.replace(/\{(\w+)\}/g, (whole, key: string) => placeholders.get(key) ?? whole);
    if (value === undefined) variables.delete(name);
    else variables.set(name, value);
  }
  return Object.fromEntries(variables);
}

/** Unless the options fix the region, the one that the user's environment names is kept. */
export function inOwnRegion(
  connection: Connection,
  options: Pick<ResolvedOptions, "region">,
  environment: NodeJS.ProcessEnv,
): Connection {
  const region = options.region || environment.AWS_REGION || environment.AWS_DEFAULT_REGION;
  return region ? { ...connection, region } : connection;
}
