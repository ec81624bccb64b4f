import { devNull } from "node:os";
import type { ResolvedOptions } from "../../api/options.js";
import type { Connection } from "../../rpc/messages.js";
import type { RouterSettings } from "../traffic/router.js";
import { configFileHasEndpoint } from "./aws-config.js";
import { STS_VARIABLE } from "./sts-endpoint.js";
import { endpointVariables, isSetByUser, redirectsSts } from "./variables.js";

/** Tells the hook in a child process or worker thread where Bento is. */
export const HOOK_VARIABLE = "BENTO_HOOK";

export interface HookSettings extends RouterSettings {
  /** Under `urls: "aws"`, the variables that only a program without the hook gets. */
  withoutHook?: Record<string, string>;
  /** What a program with the hook gets in their place. */
  withHook?: Record<string, string>;
  /** A program with the hook gets no endpoint for STS, so that one which dotenv loads later still applies. */
  stsByHook?: boolean;
}

export function hookSettingsFor(
  options: ResolvedOptions,
  { endpoint, credentials }: Connection,
  environment: NodeJS.ProcessEnv,
): HookSettings {
  const { services, guard, urls, env } = options;
  const stsByHook = guard && env !== false && redirectsSts(options, environment);
  const settings = { endpoint, services, guard, stsByHook, apiKey: credentials.secretAccessKey };
  if (urls !== "aws" || env === false) return settings;
  const names = endpointVariables(services, environment).filter((name) => !isSetByUser(options, name));
  const withoutHook = Object.fromEntries(names.map((name) => [name, endpoint]));
  // Empty rather than unset, since dotenv fills in whatever is unset.
  const withHook = Object.fromEntries(names.map((name) => [name, ""]));
  let setAside: string | undefined;
  // The SDK falls back on these two, and has no way to skip them for one service.
  if (!isSetByUser(options, "AWS_CONFIG_FILE") && configFileHasEndpoint(environment)) {
    withHook.AWS_CONFIG_FILE = devNull;
    withoutHook.AWS_CONFIG_FILE = environment.AWS_CONFIG_FILE ?? "";
    setAside = "the endpoint_url in your AWS config file";
  }
  if (!isSetByUser(options, "AWS_ENDPOINT_URL")) {
    withHook.AWS_ENDPOINT_URL = "";
    withoutHook.AWS_ENDPOINT_URL = environment.AWS_ENDPOINT_URL ?? "";
    if (environment.AWS_ENDPOINT_URL) setAside = "AWS_ENDPOINT_URL";
  }
  // What was set aside may have been meant for STS.
  const keepsSts = setAside !== undefined && services.includes("sts") && !environment[STS_VARIABLE];
  if (keepsSts && environment.AWS_ENDPOINT_URL && !isSetByUser(options, STS_VARIABLE)) {
    withHook[STS_VARIABLE] = environment.AWS_ENDPOINT_URL;
    withoutHook[STS_VARIABLE] = "";
  }
  const served = keepsSts ? services.filter((service) => service !== "sts") : services;
  return { ...settings, services: served, setAside, withoutHook, withHook };
}

/** The variables that load the hook at `hookFile` into Node programs. */
export function hookVariables(
  settings: HookSettings,
  { env }: ResolvedOptions,
  nodeOptions: string | undefined,
  hookFile: string,
): Record<string, string> {
  if (!settings.guard) return {};
  const variables = { [HOOK_VARIABLE]: JSON.stringify(settings) };
  if (typeof env === "object" && env.NODE_OPTIONS === null) return variables;
  return { ...variables, NODE_OPTIONS: withPreload(nodeOptions, hookFile) };
}

/** Last, so that a loader which the file needs, such as Yarn's, is there already. */
export function withPreload(nodeOptions: string | undefined, file: string): string {
  // Node reads quotes and backslashes in this variable as JSON writes them.
  const flag = `--require ${JSON.stringify(file)}`;
  return nodeOptions?.includes(flag) ? nodeOptions : `${nodeOptions ?? ""} ${flag}`.trim();
}

export function hookSettingsIn(environment: NodeJS.ProcessEnv): HookSettings | undefined {
  const text = environment[HOOK_VARIABLE];
  return text ? JSON.parse(text) : undefined;
}

/** Replaces the values of `from` with those of `to`. A variable that the user has changed since stays. */
export function swapVariables(
  environment: NodeJS.ProcessEnv,
  from: Record<string, string> = {},
  to: Record<string, string> = {},
): void {
  for (const [name, value] of Object.entries(to)) {
    if ((environment[name] ?? "") === from[name]) environment[name] = value;
  }
}
