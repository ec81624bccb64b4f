import "./boot.js";
import { startEarly } from "./worker.js";

export type * from "@bento/core/internal/types";
export { BentoError } from "@bento/core/testing";
export type { AppOptions } from "./app/options.js";
export type { S3Seed } from "./baselines.js";
export { expect } from "./expect.js";
export { s3, seed } from "./fixture.js";
export { globalSetup as default } from "./set-up/global-set-up.js";
export { sharedWebServer } from "./shared/web-server.js";
export { type BentoTestOptions, type BentoWorkerOptions, test } from "./test.js";

startEarly();
