import type { BentoError, S3Handle } from "@bento/core/testing";

/** The environment puts a `SandboxBridge` on the sandbox's global object under this key. */
export const SANDBOX_BRIDGE: unique symbol = Symbol.for("bento.jest");

/** Takes the sandbox's `createRequire`, so that `s3.client` is of the very SDK that the test imports. */
export type SandboxBridge = (createRequire: (file: string) => (name: string) => unknown) => Exports;

/** What a test gets from outside its sandbox. */
export interface Exports {
  s3: S3Handle;
  BentoError: typeof BentoError;
}
