import type { ResolvedOptions } from "./options.js";

/** The options of a project that sets none. */
export function defaultOptions(root: string): ResolvedOptions {
  return {
    root,
    configDir: root,
    reset: "test",
    env: true,
    services: ["s3", "s3vectors", "bedrock", "sts"],
    guard: true,
    urls: "local",
    auth: true,
    defaults: "current",
    chaos: undefined,
    saveFailures: true,
    host: "127.0.0.1",
    port: 0,
  };
}
