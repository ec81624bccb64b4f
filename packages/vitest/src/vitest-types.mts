// An ES module, because from CommonJS "vitest" resolves to declarations that these would not merge with.
import type { BentoMatchers, BentoOptions } from "@bento/core/testing";
import "vitest";

declare module "vitest" {
  // biome-ignore lint/suspicious/noExplicitAny: a merged interface must repeat Vitest's own parameter
  interface Matchers<T = any> extends BentoMatchers<void, T> {}

  interface ProvidedContext {
    /** Bento's options for this project. They override `bento.config.yaml`. */
    bento?: BentoOptions;
  }
}
