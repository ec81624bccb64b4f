// What the plugins are made of, for those who write one for another runner.
export type { Bucket } from "./api/buckets.js";
export type { SeedOptions, SeedSource } from "./api/fixtures.js";
export type { S3Handle } from "./api/handle.js";
export type { Index } from "./api/indexes.js";
export type { BentoOptions } from "./api/options.js";
export { BentoError } from "./support/bento-error.js";
export { SCOPE_HEADER } from "./support/headers.js";
export { checkFields } from "./support/known-fields.js";
export type { Outcome } from "./testing/end-of-test.js";
export { type BentoMatchers, isLive, matchers } from "./testing/matchers/index.js";
export type { InstallOptions, Scope, ScopeOptions, Session } from "./testing/session/api.js";
export { attachSession, type SessionOptions, startSession } from "./testing/session/open-session.js";
export { pluginExports } from "./testing/session/plugin-handle.js";
export type { Run } from "./testing/session/run.js";
export { type Host, type HostOptions, startHost } from "./testing/start-host.js";
export { tagRequests } from "./testing/traffic/watch.js";
