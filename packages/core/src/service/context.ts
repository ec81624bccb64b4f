import type { PolicyDocument, ResolvedOptions } from "../api/options.js";
import type { Embedder } from "../embedding/embedder.js";
import type { Bodies } from "../store/bodies.js";
import type { Store } from "../store/store.js";
import type { Random } from "../support/random.js";
import type { RoleSession, TemporaryKey } from "./role.js";
import type { ServiceError } from "./service-error.js";

export const DEFAULT_REGION = "us-east-1";
export const DEFAULT_ACCOUNT = "123456789012";

export type Caller =
  /** The handle, a seed, or anyone under `auth: false`: no permission is checked. */
  | { readonly kind: "trusted" }
  | { readonly kind: "anonymous" }
  /** A key of the one account. With no `policy` and not `readOnly`, it may do anything not denied. */
  | {
      readonly kind: "key";
      readonly accessKeyId: string;
      readonly readOnly?: boolean;
      readonly policy?: PolicyDocument;
      readonly role?: RoleSession;
    };

/** An event for `s3.on`. */
export type Change =
  | {
      readonly kind: "object";
      /** S3's event name without `s3:`, such as `ObjectCreated:Put` or `LifecycleExpiration:Delete`. */
      readonly name: string;
      readonly bucket: string;
      readonly region: string;
      readonly key: string;
      readonly size?: number;
      /** Without quotes. */
      readonly eTag?: string;
      readonly versionId?: string;
      /** More members of the event's record, such as `glacierEventData`. */
      readonly extra?: Record<string, unknown>;
    }
  | {
      readonly kind: "vectors";
      readonly name: "VectorsPut" | "VectorsDeleted" | "IndexCreated" | "IndexDeleted";
      readonly vectorBucket: string;
      readonly index: string;
      readonly keys: readonly string[];
    };

/** All that an operation may touch. One is made for each request and each command. */
export interface Context {
  readonly store: Store;
  readonly bodies: Bodies;
  readonly options: ResolvedOptions;
  readonly embedder: Embedder;
  /** The `region` option, else the region that the client signed for, else the default. */
  readonly region: string;
  readonly accountId: string;
  readonly requestId: string;
  /** A form upload replaces this once it has read its signature. */
  caller: Caller;
  /** The random source for `chaos`. Set only for HTTP requests, and only when that option is on. */
  readonly chaos: Random | undefined;
  /** The server's clock, in epoch milliseconds. Operations never read `Date.now()`. */
  now(): number;
  /** Reports a change that has been made to the store. */
  emit(change: Change): void;
  /** Notes a permission that the request needed, for `s3.policy()`. */
  needed(action: string, resource: string): void;
  /** The injected error, if any, for one key of a DeleteObjects. */
  faultForKey(key: string): ServiceError | undefined;
  /** Verifies a form upload's signature over its `policy` field. Field names are lower-case. */
  authenticateForm(fields: ReadonlyMap<string, string>): Caller;
  /** Makes credentials that last until `expiresAt`, or until the request's scope ends. */
  issueKey(role: RoleSession, expiresAt: number): TemporaryKey;
  /** Undefined for a key that `issueKey` did not make. Throws for one that has ended, or has the wrong token. */
  findTemporaryKey(accessKeyId: string, sessionToken: string | undefined): TemporaryKey | undefined;
  /** Whether this is the secret of a key that may do everything. Any text is, on a server that accepts any key. */
  isUnlimitedSecret(secret: string): boolean;
  /** Whether something signed at `signedAt` by the client's clock, and good until `expiresAt`, has run out. */
  hasExpired(signedAt: number, expiresAt: number): boolean;
}
