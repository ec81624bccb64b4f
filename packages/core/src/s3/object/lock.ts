import type { PutObjectRequest } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import { authorize } from "../access/authorize.js";
import { invalidArgument, invalidRequest, s3Error } from "../errors.js";
import type { ObjectInput } from "../input.js";
import type { BucketRecord, Description, Retention, Version } from "../state.js";
import { type FoundObject, openObject } from "./find.js";

export type LockInput = Pick<
  PutObjectRequest,
  "ObjectLockMode" | "ObjectLockRetainUntilDate" | "ObjectLockLegalHoldStatus"
>;

export interface BypassInput {
  BypassGovernanceRetention?: boolean;
}

export function isRetentionMode(mode: unknown): mode is Retention["mode"] {
  return mode === "GOVERNANCE" || mode === "COMPLIANCE";
}

export function isHoldStatus(status: unknown): status is "ON" | "OFF" {
  return status === "ON" || status === "OFF";
}

function requireLockEnabled({ settings }: BucketRecord): void {
  if (settings.objectLock) return;
  throw invalidRequest(
    "Bucket is missing Object Lock Configuration",
    "Create the bucket with object lock enabled.",
  );
}

/** The object, for an operation on its retention or legal hold. */
export function openLockable(context: Context, input: ObjectInput, action: string): FoundObject {
  const found = openObject(context, input, action);
  requireLockEnabled(found.bucket);
  return found;
}

/** Whether a legal hold or retention keeps this version from being deleted. */
export function isLocked(version: Version, now: number): boolean {
  return !version.deleteMarker && (version.legalHold === "ON" || (version.retention?.until ?? 0) > now);
}

/** The lock that a write asks for. */
export function requestedLock(
  context: Context,
  bucket: BucketRecord,
  input: LockInput,
): Pick<Description, "retention" | "legalHold"> {
  const {
    ObjectLockMode: mode,
    ObjectLockRetainUntilDate: date,
    ObjectLockLegalHoldStatus: legalHold,
  } = input;
  if ((mode ?? date ?? legalHold) === undefined) return {};
  requireLockEnabled(bucket);
  if (legalHold !== undefined && !isHoldStatus(legalHold)) {
    throw invalidArgument(
      "Legal Hold must be either of 'ON' or 'OFF'",
      "x-amz-object-lock-legal-hold",
      legalHold,
    );
  }
  if (mode === undefined && date === undefined) return { legalHold };
  if (mode === undefined || date === undefined) {
    throw invalidArgument(
      "x-amz-object-lock-retain-until-date and x-amz-object-lock-mode must both be supplied",
      mode ? "x-amz-object-lock-retain-until-date" : "x-amz-object-lock-mode",
    );
  }
  if (!isRetentionMode(mode))
    throw invalidArgument("Unknown wormMode directive.", "x-amz-object-lock-mode", mode);
  return {
    legalHold,
    retention: { mode, until: futureTime(context, date, "x-amz-object-lock-retain-until-date") },
  };
}

export function futureTime(context: Context, date: Date, name: string): number {
  if (date.getTime() > context.now()) return date.getTime();
  const hint = `The server's clock reads ${new Date(context.now()).toISOString()}.`;
  throw invalidArgument("The retain until date must be in the future!", name, javaDate(date), hint);
}

/** As S3 quotes a date in an error: `Tue Dec 31 16:00:00 PST 2019`. */
function javaDate(date: Date): string {
  const zone = { timeZone: "America/Los_Angeles", hourCycle: "h23" } as const;
  const day = date.toLocaleDateString("en-US", {
    ...zone,
    weekday: "short",
    month: "short",
    day: "2-digit",
    year: "numeric",
  });
  const time = date.toLocaleTimeString("en-US", { ...zone, timeZoneName: "short" });
  return day.replace(",", "").replace(",", ` ${time}`);
}

/** What the bucket gives a version that is written now with no retention of its own. */
export function defaultRetention(context: Context, { settings }: BucketRecord): Retention | undefined {
  const rule = settings.objectLock?.Rule?.DefaultRetention;
  if (!rule?.Mode) return undefined;
  const until = new Date(context.now());
  until.setUTCFullYear(
    until.getUTCFullYear() + (rule.Years ?? 0),
    until.getUTCMonth(),
    until.getUTCDate() + (rule.Days ?? 0),
  );
  return { mode: rule.Mode, until: until.getTime() };
}

export function checkBypassApplies({ settings }: BucketRecord, input: BypassInput): void {
  if (input.BypassGovernanceRetention === undefined || settings.objectLock) return;
  throw invalidArgument(
    "x-amz-bypass-governance-retention is only applicable to Object Lock enabled buckets.",
    "x-amz-bypass-governance-retention",
  );
}

export function checkDeletable(context: Context, found: FoundObject, input: BypassInput): void {
  if (found.version.legalHold === "ON")
    throw protectedError("It is under a legal hold. Turn the hold off first.");
  checkRetentionYields(context, found, input);
}

/** Passes if the version's retention has run out, or is in governance mode and is bypassed. */
export function checkRetentionYields(context: Context, found: FoundObject, input: BypassInput): void {
  const { retention } = found.version;
  if (!retention || retention.until <= context.now()) return;
  const until = `It is retained in ${retention.mode} mode until ${new Date(retention.until).toISOString()}`;
  if (retention.mode === "COMPLIANCE") throw protectedError(`${until}, which nothing overrides.`);
  if (!input.BypassGovernanceRetention)
    throw protectedError(`${until}. Set BypassGovernanceRetention to override that.`);
  authorize(context, { action: "s3:BypassGovernanceRetention", ...found, input });
}

function protectedError(hint: string): Error {
  return s3Error("AccessDenied", { message: "Access Denied because object protected by object lock.", hint });
}
