/** What the AWS SDK needs of Node, and a DOM's window lacks. */
const MISSING = ["TextEncoder", "TextDecoder", "ReadableStream", "structuredClone"] as const;

/** Lets the Node build of the AWS SDK load and run in an environment that imitates a browser. */
export function fitForSdk(environment: { global: object; customExportConditions?: string[] }): void {
  // Under "browser" the SDK resolves to ES modules, which Jest cannot load.
  environment.customExportConditions = ["node", "node-addons"];
  const global = environment.global as Record<string, unknown>;
  for (const name of MISSING) global[name] ??= globalThis[name];
  // As in Jest's Node environment, so that a Buffer is a Uint8Array.
  Object.assign(global, { Uint8Array, ArrayBuffer });
}
