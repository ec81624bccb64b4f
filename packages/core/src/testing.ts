// What the plugins are made of, for those who write one for another runner.

export { BentoError } from "./api/bento-error.js";
export type * from "./internal/types.js";
export type { Outcome } from "./testing/end-of-test.js";
export { matchers } from "./testing/matchers/index.js";
export type { InstallOptions, Scope, ScopeOptions, Session, TestResult } from "./testing/session/api.js";
export { attachSession, type SessionOptions, startSession } from "./testing/session/open-session.js";
export { pluginExports } from "./testing/session/plugin-handle.js";
export type { Run } from "./testing/session/run.js";
export { type SnapshotSerializer, snapshotSerializer } from "./testing/snapshot-serializer.js";
export { type Host, type HostOptions, startHost } from "./testing/start-host.js";
