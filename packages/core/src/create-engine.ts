import type { BentoEngine } from "./api/engine.js";
import type { BentoOptions } from "./api/options.js";
import { lazyModule } from "./support/lazy.js";

// Its own bundle, so that a test's thread, which only needs `startServer`, never loads the engine.
const internal = lazyModule<typeof import("./internal.js")>("./internal.js");

/**
 * Makes an engine in this thread, for an adapter to mount in an app.
 *
 * @example
 * import { mount } from "@bento/core/adapters/express";
 * app.use("/s3", mount(await createEngine({ seed: "fixtures/dev.yaml" })));
 */
export async function createEngine(options: BentoOptions = {}): Promise<BentoEngine> {
  return internal().createEngine(options);
}
