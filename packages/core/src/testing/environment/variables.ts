import { URL } from "node:url";
import type { ResolvedOptions, ServiceName } from "../../api/options.js";
import type { Connection } from "../../rpc/messages.js";
import { hasOwnStsEndpoint, STS_VARIABLE } from "./sts-endpoint.js";

const ENDPOINT_VARIABLES: Record<Exclude<ServiceName, "sts">, string> = {
  s3: "AWS_ENDPOINT_URL_S3",
  s3vectors: "AWS_ENDPOINT_URL_S3VECTORS",
  bedrock: "AWS_ENDPOINT_URL_BEDROCK_RUNTIME",
};

const AGENT_RUNTIME = "AWS_ENDPOINT_URL_BEDROCK_AGENT_RUNTIME";

const PROXY_VARIABLES = ["http_proxy", "https_proxy", "all_proxy"];

/** Without that of STS, which is set only if `redirectsSts`. */
export function endpointVariables(
  services: readonly ServiceName[],
  environment: NodeJS.ProcessEnv,
): string[] {
  const names = services.flatMap((service) => (service === "sts" ? [] : ENDPOINT_VARIABLES[service]));
  // Bento serves none of the agent runtime, so a mock that the user gave it alone stays in use.
  const given = environment[AGENT_RUNTIME];
  const hasOwnMock = given && given !== environment[ENDPOINT_VARIABLES.bedrock];
  return services.includes("bedrock") && !hasOwnMock ? [...names, AGENT_RUNTIME] : names;
}

export function redirectsSts(
  { env, services }: Pick<ResolvedOptions, "env" | "services">,
  environment: NodeJS.ProcessEnv,
): boolean {
  if (!services.includes("sts") || isSetByUser({ env }, STS_VARIABLE)) return false;
  return !(typeof env === "object" && env.AWS_ENDPOINT_URL) && !hasOwnStsEndpoint(environment);
}

/** Whether the `env` option gives the variable a value, or asks to leave it alone. */
export function isSetByUser({ env }: Pick<ResolvedOptions, "env">, name: string): boolean {
  return typeof env === "object" && name in env;
}

/** Adds Bento's address to the user's own exceptions, if a proxy is set. Programs differ in which case they read. */
function proxyExceptions(host: string, environment: NodeJS.ProcessEnv): [string, string][] {
  if (!PROXY_VARIABLES.some((name) => environment[name] || environment[name.toUpperCase()])) return [];
  const { no_proxy, NO_PROXY } = environment;
  return Object.entries({ no_proxy: no_proxy || NO_PROXY, NO_PROXY: NO_PROXY || no_proxy }).map(
    ([name, own = ""]) => {
      const isCovered = own.trim() === "*" || own.split(/[\s,]+/).includes(host);
      return [name, isCovered ? own : [own, host].filter(Boolean).join(",")];
    },
  );
}

/**
 * The variables that point a process at a server. Those that would lead elsewhere get a harmless
 * value rather than none, since dotenv fills in whatever is unset.
 */
export function variablesFor(
  { env, services, forward }: Pick<ResolvedOptions, "env" | "services" | "forward">,
  { endpoint, region, credentials, functionEnv = {} }: Connection,
  environment: NodeJS.ProcessEnv = process.env,
): Record<string, string> {
  const { hostname: host, port } = new URL(endpoint);
  const variables = new Map<string, string>([
    ...Object.entries(functionEnv),
    ...endpointVariables(services, environment).map((name): [string, string] => [name, endpoint]),
    ["AWS_ACCESS_KEY_ID", credentials.accessKeyId],
    ["AWS_SECRET_ACCESS_KEY", credentials.secretAccessKey],
    ["AWS_REGION", region],
    ["AWS_EC2_METADATA_DISABLED", "true"],
    ["AWS_PROFILE", ""],
    ["AWS_SESSION_TOKEN", ""],
    ["AWS_IGNORE_CONFIGURED_ENDPOINT_URLS", "false"],
    // The SDK takes no endpoint beside these, which the user's ~/.aws/config may turn on.
    ["AWS_USE_FIPS_ENDPOINT", "false"],
    ["AWS_USE_DUALSTACK_ENDPOINT", "false"],
    ...proxyExceptions(host, environment),
  ]);
  if (redirectsSts({ env, services }, environment)) variables.set(STS_VARIABLE, endpoint);
  // The SDK turns to this token if it is set at all, and fails on an empty one. Bento accepts the secret.
  if (services.includes("bedrock")) variables.set("AWS_BEARER_TOKEN_BEDROCK", credentials.secretAccessKey);
  if (forward?.openai) variables.set("OPENAI_BASE_URL", `${endpoint}/v1`);

  const placeholders = new Map(Object.entries({ endpoint, host, port, region, ...credentials }));
  for (const [name, template] of Object.entries(typeof env === "object" ? env : {})) {
    const value = template?.replace(/\{(\w+)\}/g, (whole, key: string) => placeholders.get(key) ?? whole);
    if (value === undefined) variables.delete(name);
    else variables.set(name, value);
  }
  // Python's SDK and LangChain read this name instead.
  const chosen = variables.get("AWS_REGION");
  if (chosen && !isSetByUser({ env }, "AWS_DEFAULT_REGION")) variables.set("AWS_DEFAULT_REGION", chosen);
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
