import type { ObjectLockLegalHold } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import { s3Error } from "../errors.js";
import type { ObjectInput } from "../input.js";
import { openLockable } from "../object/lock.js";

export function getObjectLegalHold(context: Context, input: ObjectInput): ObjectLockLegalHold {
  const { legalHold } = openLockable(context, input, "s3:GetObjectLegalHold").version;
  if (!legalHold) throw s3Error("NoSuchObjectLockConfiguration");
  return { Status: legalHold };
}
