import type { Target } from "../api/controls.js";
import type { ServiceName } from "../api/options.js";
import type { Context } from "./context.js";
import type { ServiceError } from "./service-error.js";
import type { WireRequest, WireResponse } from "./wire.js";

/** How the engine sees S3, S3 Vectors, Bedrock and STS. */
export interface Service {
  readonly name: ServiceName;
  /** The operations that it implements, by the SDK's names. */
  operations(): readonly string[];
  /** Which of a call's `bucket`, `key` and `index` this operation has. The keys of a batch count. */
  targets(operation: string): Readonly<Record<keyof Target, boolean>>;
  /** The errors that `s3.fail` can raise, with their true status and usual message. */
  errors(): Readonly<Record<string, { status: number; message: string }>>;
  /** Names the operation without reading the body. Never throws: a bad request's `run` does. */
  route(request: WireRequest): Call;
  /**
   * The error in this service's shape. The engine's own errors (signatures, scopes, short bodies,
   * `AccessDenied`, `InternalError`) arrive with S3's codes, which the JSON services translate.
   */
  errorResponse(error: ServiceError, request: WireRequest, requestId: string): WireResponse;
}

/** One request to a service. Fault rules and the log read its fields. */
export interface Call {
  readonly operation: string;
  /** The bucket, or the vector bucket. */
  bucket?: string;
  key?: string;
  /** As `vectorBucket/index`. */
  index?: string;
  /** The parsed input under the SDK's member names, once known. The log trims and redacts it. */
  input?: object;
  /** The text that a chat model was sent. */
  readonly prompt?: string;
  /** What a query returned, in order. */
  ranking?: readonly { key: string; distance?: number | "Infinity" }[];
  /** The member of the `forward` option that it was passed on to. */
  readonly forwarded?: "bedrock" | "openai";
  /** Reads and parses what is needed to fill the fields above, before fault rules are matched. */
  prepare?(context: Context): Promise<void>;
  run(context: Context): WireResponse | Promise<WireResponse>;
  /** Last word on every response, errors included: for request ids and CORS headers. */
  finish?(response: WireResponse, context: Context): void;
}
