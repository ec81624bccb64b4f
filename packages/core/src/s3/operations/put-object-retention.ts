import type { Context } from "../../service/context.js";
import { malformedXml } from "../errors.js";
import type { ObjectInput } from "../input.js";
import {
  type BypassInput,
  checkRetentionYields,
  futureTime,
  isRetentionMode,
  openLockable,
} from "../object/lock.js";
import { replaceVersion } from "../object/versions.js";
import type { Retention } from "../state.js";

export interface PutObjectRetentionInput extends ObjectInput, BypassInput {
  /** Empty, to take the retention off. */
  Retention: { Mode?: string; RetainUntilDate?: Date };
}

export function putObjectRetention(context: Context, input: PutObjectRetentionInput): void {
  const found = openLockable(context, input, "s3:PutObjectRetention");
  const retention = retentionOf(context, input);
  const current = found.version.retention;
  const extendsIt = retention && retention.mode === current?.mode && retention.until >= current.until;
  if (!extendsIt) checkRetentionYields(context, found, input);
  replaceVersion(context, found, { retention });
}

function retentionOf(
  context: Context,
  { Retention: { Mode, RetainUntilDate } }: PutObjectRetentionInput,
): Retention | undefined {
  if (Mode === undefined && RetainUntilDate === undefined) return undefined;
  if (!isRetentionMode(Mode) || !RetainUntilDate) {
    throw malformedXml("A retention needs both a Mode, GOVERNANCE or COMPLIANCE, and a RetainUntilDate.");
  }
  return { mode: Mode, until: futureTime(context, RetainUntilDate, "RetainUntilDate") };
}
