import type { Credential, ResolvedOptions } from "../api/options.js";
import { ServiceError } from "../service/service-error.js";
import type { Store } from "../store/store.js";
import { Table } from "../store/table.js";

/** The key that the plugins put in the environment when no `credentials` are configured. */
const DUMMY_KEY: Credential = {
  accessKeyId: "BENTOACCESSKEY",
  secretAccessKey: "bento-secret-access-key",
};

export interface AccessKeyRecord extends Credential {
  /** Who it was made for, if anyone was named. */
  readonly user?: string;
  readonly createdAt: number;
  /** A revoked key stays, so that revoking the last one does not open the server to all. */
  readonly revokedAt?: number;
}

/** Keys made on a running server, by id. */
export const accessKeys: Table<AccessKeyRecord> = new Table("accessKeys");

/** The key that clients of this server should use: the oldest, and one with full rights if there is any. */
export function defaultKey(options: ResolvedOptions, store: Store): Credential {
  if (options.credentials?.[0]) return options.credentials[0];
  const live = liveKeys(store).sort((a, b) => a.createdAt - b.createdAt);
  return live.find((key) => !key.readOnly && !key.policy) ?? live[0] ?? DUMMY_KEY;
}

/** Whether only known keys are accepted. */
export function hasOwnKeys(options: ResolvedOptions, store: Store): boolean {
  return options.credentials !== undefined || accessKeys.size(store) > 0;
}

/** Undefined for an app's own key on a server with none of its own: it is accepted unverified. */
export function findKey(options: ResolvedOptions, store: Store, accessKeyId: string): Credential | undefined {
  if (!hasOwnKeys(options, store)) return accessKeyId === DUMMY_KEY.accessKeyId ? DUMMY_KEY : undefined;
  const configured = options.credentials?.find((key) => key.accessKeyId === accessKeyId);
  if (configured) return configured;
  const stored = accessKeys.get(store, accessKeyId);
  if (stored && stored.revokedAt === undefined) return stored;
  throw new ServiceError(
    "InvalidAccessKeyId",
    403,
    "The AWS Access Key Id you provided does not exist in our records.",
    {
      details: { AWSAccessKeyId: accessKeyId },
      hint: stored
        ? `The key ${accessKeyId} was revoked. Make another with "bento key create".`
        : `This server does not know the key ${accessKeyId}. Use one of its keys, or add this one to the "credentials" option.`,
    },
  );
}

export function findKeyBySecret(
  options: ResolvedOptions,
  store: Store,
  matches: (secret: string) => boolean,
): Credential | undefined {
  return [...(options.credentials ?? []), ...liveKeys(store)].find((key) => matches(key.secretAccessKey));
}

function liveKeys(store: Store): AccessKeyRecord[] {
  return Array.from(accessKeys.entries(store), ([, key]) => key).filter((key) => key.revokedAt === undefined);
}
