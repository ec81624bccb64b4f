/// <reference path="./vitest-types.mts" preserve="true" />
import { pluginExports, type S3Handle } from "@bento/core/testing";

export type * from "@bento/core/internal/types";
export { BentoError } from "@bento/core/testing";
export { setup } from "./global-setup.js";

const installed = pluginExports('Add it to your Vitest config: test: { globalSetup: "@bento/vitest" }');

/**
 * The running test's view of S3 and S3 Vectors. Its calls are synchronous.
 *
 * @example
 * s3.createBucket("posters").write("alien.txt", "In space...");
 * expect(s3).toHaveObject("posters/alien.txt");
 */
export const s3: S3Handle = installed.s3;

/**
 * Loads fixtures for the file, block or test that it is called in.
 *
 * @example
 * seed("fixtures/movies.jsonl", { index: "media/movies" });
 */
export const seed: S3Handle["seed"] = installed.seed;
