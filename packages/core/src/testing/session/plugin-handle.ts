import { bentoError } from "../../api/bento-error.js";
import type { S3Handle } from "../../api/handle.js";
import { processState } from "../../support/process-state.js";
import { type Link, subjectOf } from "../handle/link.js";

const HANDLE = Symbol.for("bento.s3");

/** What module loaders, printers and runners look for on any export. */
const PROBES = new Set(["then", "toJSON", "constructor", "__esModule", "$$typeof", "_isMockFunction"]);

type Holder = { [HANDLE]?: S3Handle };

// The latest install's, for code outside the sandbox that it was for, such as the matchers' bundle.
const latest = processState<{ s3?: S3Handle }>("latestHandle", () => ({}));

/** Returns a cleanup function. */
export function publishHandle(global: object, s3: S3Handle): () => void {
  Object.defineProperty(global, HANDLE, { value: s3, configurable: true });
  latest.s3 = s3;
  return () => {
    if ((global as Holder)[HANDLE] === s3) delete (global as Holder)[HANDLE];
    if (latest.s3 === s3) latest.s3 = undefined;
  };
}

function installedHandle(): S3Handle | undefined {
  return (globalThis as Holder)[HANDLE] ?? latest.s3;
}

/** The link of the running plugin, if there is one. */
export function installedLink(): Link | undefined {
  return subjectOf(installedHandle())?.link;
}

/**
 * The `s3` and `seed` that a plugin exports. They are those of whichever session is installed, and
 * with none they throw an error that ends in `fix`.
 *
 * @example
 * export const { s3, seed } = pluginExports('Add globalSetup: "@bento/vitest" to your Vitest config.');
 */
export function pluginExports(fix: string): { s3: S3Handle; seed: S3Handle["seed"] } {
  const handle = (used: string): S3Handle => {
    const installed = installedHandle();
    if (!installed)
      throw bentoError("BadSetUp", `${used} was used, but Bento is not set up for this test.\n${fix}`);
    return installed;
  };
  const s3 = new Proxy({} as S3Handle, {
    get(_, key) {
      if (typeof key === "symbol" || PROBES.has(key)) return Reflect.get(installedHandle() ?? {}, key);
      return Reflect.get(handle(`s3.${key}`), key);
    },
    // The rest let a test spread `s3`, or spy on it.
    has: (_, key) => key in (installedHandle() ?? {}),
    ownKeys: () => Object.keys(installedHandle() ?? {}),
    getOwnPropertyDescriptor(_, key) {
      const found = Object.getOwnPropertyDescriptor(installedHandle() ?? {}, key);
      return found && { ...found, configurable: true };
    },
    // A runner may restore a spy after the session has gone.
    defineProperty: (_, key, descriptor) => Reflect.defineProperty(installedHandle() ?? {}, key, descriptor),
  });
  return { s3, seed: (source, options) => handle("seed()").seed(source, options) };
}
