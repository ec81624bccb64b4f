import { fileURLToPath } from "node:url";
import { setUpTools } from "@bento/core/internal/plugins";

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

// Jest loads a preset in its main process, before the project's globalSetup. It sets this variable
// once test files run there, which may be those of a project without Bento.
setUpTools().stopRequests(() =>
  process.env.JEST_WORKER_ID === undefined
    ? 'To have Bento serve Jest\'s globalSetup or globalTeardown, wrap its function: defineGlobalSetup(async () => { … }), from "@bento/jest".'
    : undefined,
);

export const preset: Record<string, string> = {
  testEnvironment: beside("index.js"),
  testRunner: beside("runner.js"),
};
