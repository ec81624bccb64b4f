// Jest loads this module twice: outside the sandbox as the test environment, and inside it when a
// test imports `s3`. Inside, it loads nothing more.
import { createRequire } from "node:module";
import path from "node:path";
import type { BentoMatchers, BentoError as ErrorClass, S3Handle } from "@bento/core/testing";
import { SANDBOX_BRIDGE, type SandboxBridge } from "./sandbox-bridge.js";

export type * from "@bento/core/internal/types";

/** Any Jest environment class. */
// biome-ignore lint/suspicious/noExplicitAny: TypeScript asks exactly this of a mixin's base.
export type EnvironmentClass = new (...args: any[]) => object;

const outside = (): typeof import("./environment.js") => require("./environment.js");
// Node's own modules come from the outer realm.
const inSandbox = !(path instanceof Object);
const given =
  (globalThis as { [SANDBOX_BRIDGE]?: SandboxBridge })[SANDBOX_BRIDGE]?.(createRequire) ??
  outside().withoutSession(inSandbox);

/**
 * The test's own view of Bento. What a file's top level or a `beforeAll` writes is the baseline of
 * the tests inside, and what a test writes ends with it.
 *
 * @example
 * s3.createBucket("posters");
 * test("stores the poster", async () => {
 *   await uploadPoster("alien", png);
 *   expect(s3).toHaveObject("posters/alien.png");
 * });
 */
export const s3: S3Handle = given.s3;

/**
 * What the handle and the matchers throw.
 *
 * @example
 * expect(() => s3.bucket("absent").list()).toThrow(BentoError);
 */
export const BentoError: typeof ErrorClass = given.BentoError;
export type BentoError = ErrorClass;

/**
 * Loads fixtures for the file, block or test that calls it. Paths are relative to Jest's `rootDir`.
 *
 * @example
 * seed("fixtures/movies.jsonl");
 */
export const seed: S3Handle["seed"] = (source, options) => s3.seed(source, options);

/**
 * Adds Bento to an environment of your own.
 *
 * @example
 * const { TestEnvironment } = require("jest-environment-node");
 * module.exports = class extends withBento(TestEnvironment) {};
 */
export function withBento<T extends EnvironmentClass>(Base: T): T {
  return outside().withBento(Base);
}

/**
 * Wraps a `globalSetup` or `globalTeardown` so that its requests go to Bento. What a set-up writes is there
 * for every test.
 *
 * @example
 * module.exports = defineGlobalSetup(async () => {
 *   await new S3Client({}).send(new CreateBucketCommand({ Bucket: "posters" }));
 * });
 */
export function defineGlobalSetup<A extends unknown[]>(
  hook: (...args: A) => unknown,
): (...args: A) => Promise<void> {
  return outside().servedByBento(hook);
}

/**
 * Jest's Node environment, with Bento.
 *
 * @example
 * module.exports = { testEnvironment: "@bento/jest" };
 */
export default (inSandbox ? undefined : outside().builtIn("jest-environment-node")) as EnvironmentClass;

declare global {
  namespace jest {
    interface Matchers<R, T> extends BentoMatchers<R, T> {}
  }
}

declare module "expect" {
  interface Matchers<R, T> extends BentoMatchers<R, T> {}
}

// The same interface, unless a project has two versions of "expect" and `@jest/globals` uses the other.
declare module "@jest/expect" {
  interface Matchers<R, T> extends BentoMatchers<R, T> {}
}
