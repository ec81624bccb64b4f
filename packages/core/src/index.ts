export { BentoError } from "./api/bento-error.js";
export type { BentoEngine, MountOptions } from "./api/engine.js";
export { createEngine } from "./create-engine.js";
export type * from "./internal/types.js";
export { type BentoServer, startServer } from "./testing/start-server.js";
