import type { Context } from "../../service/context.js";
import type { Checksum, ObjectVersion } from "../state.js";
import { type ChecksumMembers, checksumMember } from "./algorithms.js";
import { digestOf } from "./digests.js";

/** An object's checksum, worked out now if that was put off. */
export function checksumValue(context: Pick<Context, "bodies">, { checksum, body }: ObjectVersion): string {
  return checksum.value ?? digestOf(context, body, checksum.algorithm);
}

export function checksumOutput(
  context: Context,
  version: ObjectVersion,
): ChecksumMembers & { ChecksumType?: Checksum["type"] } {
  const { algorithm, type, value } = version.checksum;
  if (value === undefined && version.parts && version.encryption.type === "SSE-C") return {};
  return { ...checksumMember(algorithm, checksumValue(context, version)), ChecksumType: type };
}
