import type { ObjectLockRetention } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import { s3Error } from "../errors.js";
import type { ObjectInput } from "../input.js";
import { openLockable } from "../object/lock.js";

export function getObjectRetention(context: Context, input: ObjectInput): ObjectLockRetention {
  const { retention } = openLockable(context, input, "s3:GetObjectRetention").version;
  if (!retention) throw s3Error("NoSuchObjectLockConfiguration");
  return { Mode: retention.mode, RetainUntilDate: new Date(retention.until) };
}
