// The preset's test runner. It is Jest's own, but first adds Bento to an environment that lacks it,
// such as one that a file's docblock names.
import { createRequire } from "node:module";
import type { JestEnvironment, JestEnvironmentConfig } from "@jest/environment";
import type { Circus } from "@jest/types";
import { findCircus } from "./find-environment.js";
import { splitOptions } from "./options.js";
import { SANDBOX_BRIDGE } from "./sandbox-bridge.js";
import { TestFile } from "./test-file.js";

type Handler = (event: Circus.Event, state: Circus.State) => void | Promise<void>;
type Run = (...args: unknown[]) => Promise<unknown>;

const loaded = createRequire(import.meta.url)(findCircus());
const circus: Run = loaded.default ?? loaded;

export default async function runWithBento(
  globalConfig: JestEnvironmentConfig["globalConfig"],
  projectConfig: JestEnvironmentConfig["projectConfig"],
  environment: JestEnvironment,
  runtime: unknown,
  path: string,
  ...rest: unknown[]
): Promise<unknown> {
  const run = (): Promise<unknown> =>
    circus(globalConfig, projectConfig, environment, runtime, path, ...rest);
  if (SANDBOX_BRIDGE in environment.global) return run();
  const { bento } = splitOptions(projectConfig.testEnvironmentOptions, true);
  const file = new TestFile(
    { globalConfig, projectConfig },
    bento,
    path,
    environment.global as typeof globalThis,
  );
  const others = (environment.handleTestEvent as Handler | undefined)?.bind(environment);
  environment.handleTestEvent = ((event, state) => {
    const pending = file.handle(event, state);
    return pending ? pending.then(() => others?.(event, state)) : others?.(event, state);
  }) satisfies Handler;
  return run().finally(() => file.end());
}
