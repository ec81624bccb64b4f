import { readFileSync } from "node:fs";
import { delimiter } from "node:path";
import { setUpTools, tempFolderPath, warnOfUnservedSetUp } from "@bento/core/internal/plugins";
import type { JestEnvironmentConfig } from "@jest/environment";
import { splitOptions } from "./options.js";

export function servedByBento<A extends unknown[]>(
  hook: (...args: A) => unknown,
): (...args: A) => Promise<void> {
  let folder: string | undefined;
  return async (...args) => {
    const project = args[1] as JestEnvironmentConfig["projectConfig"] | undefined;
    // In watch mode each run starts from scratch.
    const others = (process.env.BENTO_OVERLAYS ?? "")
      .split(delimiter)
      .filter((each) => each && each !== folder);
    folder = tempFolderPath();
    process.env.BENTO_OVERLAYS = [...others, folder].join(delimiter);
    const { bento } = splitOptions(project?.testEnvironmentOptions ?? {}, true);
    // Never closed: it answers what the hook leaves running, and does not keep the process alive.
    await new (setUpTools().GlobalSetUp)(project?.rootDir ?? process.cwd(), bento, folder).run(() =>
      hook(...args),
    );
  };
}

export function warnOfUnwrappedHooks({ globalConfig, projectConfig }: JestEnvironmentConfig): void {
  const named = [globalConfig, projectConfig].flatMap(({ globalSetup, globalTeardown }) => [
    globalSetup,
    globalTeardown,
  ]);
  const files = [...new Set(named)].filter(
    (file): file is string => !!file && !readFileSync(file, "utf8").includes("defineGlobalSetup"),
  );
  warnOfUnservedSetUp(
    files,
    projectConfig.rootDir,
    'To have Bento serve it, wrap its function: defineGlobalSetup(async () => { … }), from "@bento/jest".',
  );
}
