import type { Context } from "../../service/context.js";
import { invalidArgument, malformedXml, s3Error } from "../errors.js";
import type { ObjectInput } from "../input.js";
import { emitChange } from "../object/events.js";
import { openObject } from "../object/find.js";
import { isArchived, restoreStatus } from "../object/storage-class.js";
import { replaceVersion } from "../object/versions.js";

export type RestoreObjectInput = ObjectInput & { RestoreRequest: { Days?: number; Tier?: string } };

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const MAX_DAYS = 30_000;

// The long end of the time that AWS gives for each tier.
const RETRIEVAL: Record<string, Map<string, number>> = {
  GLACIER: new Map([
    ["Expedited", 5 * MINUTE],
    ["Standard", 5 * HOUR],
    ["Bulk", 12 * HOUR],
  ]),
  DEEP_ARCHIVE: new Map([
    ["Standard", 12 * HOUR],
    ["Bulk", 48 * HOUR],
  ]),
};

/** Starts a restore, which ends by the server's clock. On a copy that is ready, it only moves the expiry. */
export function restoreObject(context: Context, input: RestoreObjectInput): { started: boolean } {
  const found = openObject(context, input, "s3:RestoreObject");
  const { storageClass, restore } = found.version;
  if (!isArchived(found.version)) {
    throw s3Error("InvalidObjectState", {
      message: "Restore is not allowed for the object's current storage class",
      hint: `The object is in ${storageClass}, and can be read as it is.`,
    });
  }
  const { Days, Tier = "Standard" } = input.RestoreRequest;
  const tiers = RETRIEVAL[storageClass] as Map<string, number>;
  const wait = tiers.get(Tier);
  if (wait === undefined)
    throw malformedXml(`The tiers of ${storageClass} are: ${[...tiers.keys()].join(", ")}.`);
  if (Days === undefined) throw malformedXml("RestoreRequest needs Days, the life of the restored copy.");
  if (Days < 1 || Days > MAX_DAYS)
    throw invalidArgument(`restoration days should be between 1 and ${MAX_DAYS}`, "Days", Days);

  const now = context.now();
  const status = restoreStatus(found.version, now);
  const isReady = status?.IsRestoreInProgress === false;
  const readyAt = restore && isReady ? restore.readyAt : now + wait;
  // A running restore can be sped up with a faster tier, and nothing else.
  if (restore && status?.IsRestoreInProgress && readyAt >= restore.readyAt)
    throw s3Error("RestoreAlreadyInProgress");
  // The copy lasts until a midnight, UTC.
  const expiresAt = Math.ceil((Math.max(readyAt, now) + Days * DAY) / DAY) * DAY;
  const version = replaceVersion(context, found, {
    restore: { ...(isReady && restore), readyAt, expiresAt },
  });
  if (isReady) return { started: false };
  emitChange(context, "ObjectRestore:Post", found.bucket, found.key, version);
  return { started: true };
}
