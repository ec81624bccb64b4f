export type * from "./api/bucket-documents.js";
export type * from "./api/buckets.js";
export type {
  Changes,
  Clock,
  ClockOptions,
  DelayOptions,
  FailOptions,
  LoggedRequest,
  NetworkFault,
  ObjectEventFilter,
  ObjectEventHandler,
  ObjectEventName,
  Removable,
  RequestFilter,
  RequestList,
  VectorEvent,
  VectorEventFilter,
  VectorEventName,
} from "./api/controls.js";
export type * from "./api/engine.js";
export type * from "./api/fixtures.js";
export type { ClientConfig, S3Handle, Snapshot } from "./api/handle.js";
export type * from "./api/indexes.js";
export type {
  BentoOptions,
  Credential,
  EmbedFunction,
  PolicyDocument,
  PolicyStatement,
  ServiceName,
} from "./api/options.js";
export { createEngine } from "./create-engine.js";
export { type BentoServer, startServer } from "./testing/start-server.js";
