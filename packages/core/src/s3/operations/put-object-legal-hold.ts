import type { Context } from "../../service/context.js";
import { malformedXml } from "../errors.js";
import type { ObjectInput } from "../input.js";
import { isHoldStatus, openLockable } from "../object/lock.js";
import { replaceVersion } from "../object/versions.js";

export type PutObjectLegalHoldInput = ObjectInput & { LegalHold: { Status: string } };

export function putObjectLegalHold(context: Context, input: PutObjectLegalHoldInput): void {
  const found = openLockable(context, input, "s3:PutObjectLegalHold");
  const { Status } = input.LegalHold;
  if (!isHoldStatus(Status)) throw malformedXml(`A legal hold's Status is ON or OFF, not "${Status}".`);
  replaceVersion(context, found, { legalHold: Status });
}
