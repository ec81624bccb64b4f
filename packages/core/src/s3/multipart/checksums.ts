import type { Context } from "../../service/context.js";
import {
  ALGORITHMS,
  type Algorithm,
  type ChecksumMembers,
  checksumHeader,
  DEFAULT_ALGORITHM,
  MAX_EAGER_DEFAULT,
  parseAlgorithm,
} from "../checksums/algorithms.js";
import { digestOf, digestOfBytes, knownDigest } from "../checksums/digests.js";
import { checkDigestForm, sentChecksum } from "../checksums/verify.js";
import { invalidRequest, s3Error } from "../errors.js";
import type { Checksum, PartRecord, UploadRecord } from "../state.js";

/** S3 takes these at the end of an upload that named no algorithm, and neither checks nor stores them. */
const UNCHECKED: readonly Algorithm[] = ["CRC32", "CRC32C", "SHA1", "SHA256"];

/** How a new upload will sum its parts. Only a CRC can cover the full object, and CRC64NVME does nothing else. */
export function plannedChecksum({
  ChecksumAlgorithm,
  ChecksumType,
}: {
  ChecksumAlgorithm?: string;
  ChecksumType?: string;
}): UploadRecord["checksum"] {
  if (ChecksumAlgorithm === undefined) {
    if (ChecksumType === undefined) return undefined;
    throw invalidRequest(
      "The x-amz-checksum-type header can only be used with the x-amz-checksum-algorithm header.",
    );
  }
  const algorithm = parseAlgorithm(ChecksumAlgorithm);
  const type = ChecksumType?.toUpperCase() ?? (algorithm === "CRC64NVME" ? "FULL_OBJECT" : "COMPOSITE");
  if (type !== "FULL_OBJECT" && type !== "COMPOSITE")
    throw invalidRequest("Value for x-amz-checksum-type header is invalid.");
  if (type === "FULL_OBJECT" ? ALGORITHMS[algorithm].crc : algorithm !== "CRC64NVME")
    return { algorithm, type };
  throw invalidRequest(
    `The ${type} checksum type cannot be used with the ${algorithm.toLowerCase()} checksum algorithm.`,
  );
}

export function checkPartAlgorithm({ checksum }: UploadRecord, sent: Algorithm | undefined): void {
  if (!checksum || sent === checksum.algorithm || (!sent && checksum.type === "FULL_OBJECT")) return;
  throw invalidRequest(
    `Checksum Type mismatch occurred, expected checksum Type: ${checksum.algorithm.toLowerCase()}, actual checksum Type: ${sent?.toLowerCase() ?? "null"}`,
    `The upload was created with ${checksum.algorithm}. Give each UploadPart the same ChecksumAlgorithm.`,
  );
}

export function checkChecksumType({ checksum }: UploadRecord, sent: string | undefined): void {
  if (sent === undefined || sent.toUpperCase() === checksum?.type) return;
  throw invalidRequest(
    `The upload was created using the ${checksum?.type ?? "null"} checksum mode. The complete request must use the same checksum mode.`,
    `Give CreateMultipartUpload a ChecksumAlgorithm and the ChecksumType ${sent}, or leave it out here.`,
  );
}

/** The checksum of the finished object, checked against what the request says it is. */
export function completedChecksum(
  context: Context,
  upload: UploadRecord,
  parts: readonly PartRecord[],
  input: ChecksumMembers & { ChecksumType?: string },
): Checksum {
  const { algorithm, type } = upload.checksum ?? { algorithm: DEFAULT_ALGORITHM, type: "FULL_OBJECT" };
  const given = sentChecksum(input);
  const sent = given && !upload.checksum && UNCHECKED.includes(given.algorithm) ? undefined : given;
  const mismatch = (hint: string): Error =>
    s3Error("BadDigest", {
      message: `The ${algorithm.toLowerCase()} you specified did not match the calculated checksum.`,
      hint,
    });
  if (sent && sent.algorithm !== algorithm && !upload.checksum) {
    throw invalidRequest(
      `The upload was created using a ${algorithm.toLowerCase()} checksum. The complete request cannot include ${checksumHeader(sent.algorithm)}.`,
      `Give CreateMultipartUpload the ChecksumAlgorithm ${sent.algorithm}.`,
    );
  }
  if (sent && sent.algorithm !== algorithm)
    throw mismatch(
      `The upload's checksum is a ${algorithm}. Give CreateMultipartUpload the ChecksumAlgorithm ${sent.algorithm}.`,
    );
  if (sent && upload.checksum?.type === "FULL_OBJECT" && input.ChecksumType === undefined)
    throw mismatch('Give CompleteMultipartUpload the ChecksumType "FULL_OBJECT" beside the checksum.');
  const unread = parts.reduce((sum, { body }) => sum + (knownDigest(body, algorithm) ? 0 : body.size), 0);
  // S3's reply has no default checksum under KMS or SSE-C.
  const isLeftOut = unread > MAX_EAGER_DEFAULT || upload.description.encryption.type !== "AES256";
  if (!upload.checksum && !sent && isLeftOut) return { algorithm, type };
  const runs = parts.map(({ body, checksum }) => ({
    digest: Buffer.from(
      checksum?.algorithm === algorithm ? checksum.value : digestOf(context, body, algorithm),
      "base64",
    ),
    size: body.size,
  }));
  const crc = type === "FULL_OBJECT" ? ALGORITHMS[algorithm].crc : undefined;
  const digest =
    crc?.join(runs).toString("base64") ??
    digestOfBytes(Buffer.concat(runs.map((run) => run.digest)), algorithm);
  const suffix = crc ? "" : `-${parts.length}`;
  if (sent) {
    const claimed = suffix && sent.value.endsWith(suffix) ? sent.value.slice(0, -suffix.length) : sent.value;
    checkDigestForm(claimed, algorithm);
    if (claimed !== digest) throw mismatch(`The request gives ${claimed}, and the parts make ${digest}.`);
  }
  return { algorithm, type, value: digest + suffix };
}
