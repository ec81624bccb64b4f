import type { Context as LambdaContext, S3Event } from "aws-lambda";
import type { ReplyOptions } from "./chat.js";
import type { PolicyDocument, ServiceName } from "./options.js";

/** Selects requests or events. Text must be equal; a RegExp must match. */
export interface Target {
  /** A bucket or a vector bucket. */
  bucket?: string | RegExp;
  /** An object's key, or any one of the keys that a batch names. Without `bucket`, also `bucket/key`. */
  key?: string | RegExp;
  /** `movies`, `media/movies` or its ARN. */
  index?: string | RegExp;
}

export interface RequestFilter extends Target {
  /** By the SDK's names, such as `PutObject`, `QueryVectors` or `InvokeModel`. */
  operation?: string | string[];
}

/** A request that the app sent. */
export interface LoggedRequest {
  service: ServiceName;
  operation: string;
  bucket?: string;
  key?: string;
  /** As `vectorBucket/index`. */
  index?: string;
  /** Under the SDK's member names, without bodies or secrets. */
  input: Record<string, unknown>;
  /** Set when the input was too large to keep whole, so that long text and vectors were shortened. */
  inputTrimmed?: true;
  /** For a chat call: the system text, then each message's text and tool results, joined by line breaks. */
  prompt?: string;
  /** The member of the `forward` option that answered it. */
  forwarded?: "bedrock" | "openai";
  /** Unset while the request runs, and when it got no answer. */
  status?: number;
  /** AWS's name for the error, or the network fault. */
  error?: string;
  message?: string;
  hint?: string;
  /** Set when `s3.fail` caused the error. */
  fault?: true;
  time: Date;
}

/** Oldest first. `dropped` counts the earlier requests that the log no longer holds. */
export type RequestList = LoggedRequest[] & { readonly dropped: number };

/**
 * Objects are named `bucket/key`, their unfinished multipart uploads `bucket/key?uploads`, vectors
 * `vectorBucket/index/key`, and buckets, vector buckets and indexes by themselves. A key whose old
 * versions or delete markers changed is `updated`.
 */
export interface Changes {
  created: string[];
  updated: string[];
  deleted: string[];
}

/**
 * - `ConnectionReset`: the connection breaks before the request takes effect.
 * - `TruncatedBody`: the request takes effect, and the reply stops half-way.
 * - `NoResponse`: nothing happens, and no reply ever comes.
 * - `LostResponse`: the request takes effect, and the connection breaks before the reply.
 */
export type NetworkFault = "ConnectionReset" | "TruncatedBody" | "NoResponse" | "LostResponse";

export interface RuleOptions extends RequestFilter {
  /** How many requests it affects. Default: all. */
  times?: number;
  /** How many matching requests pass first. Default 0. */
  after?: number;
}

export interface FailOptions extends RuleOptions {
  /** One of the service's errors, such as `SlowDown` or `TooManyRequestsException`, or a network fault. */
  error: NetworkFault | (string & {});
  /** Sends the error inside a 200, as AWS can for CopyObject, UploadPartCopy and CompleteMultipartUpload. */
  status?: 200;
}

export interface DelayOptions extends RuleOptions {
  /** Milliseconds, or text such as `2s`. */
  ms: number | string;
}

/** A fault, delay, reply or handler. It ends with its test, or sooner if removed. */
export interface Removable {
  remove(): void;
}

export interface ClockOptions {
  /**
   * A signature's time has whole seconds, so a move waits for the next real second, to tell URLs presigned
   * before it from those after. With `false` it does not wait, and that second counts as after.
   */
  wait?: boolean;
}

/** The server's clock. It keeps ticking from wherever it is moved. */
export interface Clock {
  now(): Date;
  /** By milliseconds, or by text such as `31d` or `1h30m`. */
  advance(duration: number | string, options?: ClockOptions): void;
  set(date: Date | string | number, options?: ClockOptions): void;
}

type ObjectEventFamily =
  | "ObjectCreated"
  | "ObjectRemoved"
  | "ObjectTagging"
  | "ObjectRestore"
  | "ObjectAcl"
  | "LifecycleExpiration"
  | "LifecycleTransition";

/** A family of S3's events, or one event, such as `ObjectCreated:Copy`. */
export type ObjectEventName = ObjectEventFamily | `${ObjectEventFamily}:${string}` | `s3:${string}`;

export type VectorEventName = "VectorsPut" | "VectorsDeleted" | "IndexCreated" | "IndexDeleted";

/** AWS sends no such event: it exists for tests to observe. */
export interface VectorEvent {
  name: VectorEventName;
  vectorBucket: string;
  index: string;
  keys: string[];
}

export interface ObjectEventFilter {
  bucket?: string;
  prefix?: string;
  suffix?: string;
}

export interface VectorEventFilter {
  /** The vector bucket. */
  bucket?: string;
  /** `movies` or `media/movies`. */
  index?: string;
  prefix?: string;
  suffix?: string;
}

/** Takes the arguments that Lambda passes, so that an `S3Handler` can be used directly. */
export type ObjectEventHandler = (
  event: S3Event,
  context: LambdaContext,
  callback: (error?: Error | string | null) => void,
) => unknown;

export interface ControlMembers {
  /**
   * What the app sent in this test. The handle's own calls and seeds are left out.
   *
   * @example
   * expect(s3.requests({ operation: "GetObject" })).toHaveLength(1);
   */
  requests(filter?: RequestFilter): RequestList;
  /** What differs from the baseline that this test started from. */
  changes(): Changes;
  /**
   * Makes matching requests fail.
   *
   * @example
   * s3.fail({ operation: "PutObject", error: "SlowDown", times: 2 });
   */
  fail(options: FailOptions): Removable;
  /**
   * Delays matching requests before they take effect.
   *
   * @example
   * s3.delay({ operation: "GetObject", ms: 200 });
   */
  delay(options: DelayOptions): Removable;
  /**
   * Sets what a chat model answers, through Converse, ConverseStream and OpenAI's chat completions.
   *
   * @example
   * s3.reply({ prompt: /refund/, text: "Within five days." });
   */
  reply(options: ReplyOptions): Removable;
  /** The IAM policy that this test's requests have needed so far. */
  policy(): PolicyDocument;
  readonly clock: Clock;
  /**
   * Calls `handler` with the event that AWS Lambda would get.
   *
   * @example
   * s3.on("ObjectCreated", { bucket: "uploads", suffix: ".md" }, indexDocument);
   */
  on(name: ObjectEventName, handler: ObjectEventHandler): Removable;
  on(name: ObjectEventName, filter: ObjectEventFilter, handler: ObjectEventHandler): Removable;
  on(name: VectorEventName, handler: (event: VectorEvent) => unknown): Removable;
  on(name: VectorEventName, filter: VectorEventFilter, handler: (event: VectorEvent) => unknown): Removable;
  /**
   * Waits for the handlers, for those that they trigger in turn, and for notifications to `forward.sqs`
   * and `forward.sns`. Rejects if a handler threw or a notification was not delivered.
   */
  settled(): Promise<void>;
}
