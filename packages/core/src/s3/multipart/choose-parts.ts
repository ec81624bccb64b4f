import type { Store } from "../../store/store.js";
import type { ChecksumMembers } from "../checksums/algorithms.js";
import { sentChecksum } from "../checksums/verify.js";
import { invalidRequest, malformedXml, s3Error } from "../errors.js";
import { unquoted } from "../object/conditions.js";
import type { PartRecord, UploadRecord } from "../state.js";
import { checkPartNumber, partsOf } from "./uploads.js";

export interface NamedPart extends ChecksumMembers {
  PartNumber: number;
  ETag: string;
}

const MIN_PART = 5 * 1024 * 1024;

/** The uploaded parts that a completion names, if they can make an object. */
export function chooseParts(store: Store, upload: UploadRecord, named: readonly NamedPart[]): PartRecord[] {
  if (named.length === 0) throw malformedXml("MultipartUpload.Parts must name at least one part.");
  checkOrder(upload, named);
  const uploaded = new Map(partsOf(store, upload).map((part) => [part.number, part]));
  const chosen = named.map((part) => matchPart(upload, part, uploaded.get(part.PartNumber)));
  const small = chosen.slice(0, -1).find(({ body }) => body.size < MIN_PART);
  if (!small) return chosen;
  throw s3Error("EntityTooSmall", {
    details: {
      ProposedSize: small.body.size,
      MinSizeAllowed: MIN_PART,
      PartNumber: small.number,
      ETag: small.etag,
    },
    hint: `Every part but the last needs 5 MiB (${MIN_PART} bytes), and part ${small.number} has ${small.body.size}.`,
  });
}

function checkOrder({ uploadId, checksum }: UploadRecord, named: readonly NamedPart[]): void {
  const invalid = (hint: string): Error =>
    s3Error("InvalidPartOrder", { details: { UploadId: uploadId }, hint });
  let previous = 0;
  for (const { PartNumber } of named) {
    if (checkPartNumber(PartNumber) <= previous)
      throw invalid(`Part ${PartNumber} is listed after part ${previous}. Sort the parts by number.`);
    previous = PartNumber;
  }
  if (checksum?.type === "COMPOSITE" && previous !== named.length) {
    throw invalid("With a composite checksum, part numbers must run from 1 without gaps.");
  }
}

function matchPart(
  { uploadId, checksum }: UploadRecord,
  named: NamedPart,
  part: PartRecord | undefined,
): PartRecord {
  const { PartNumber, ETag } = named;
  const invalid = (problem: string): Error =>
    s3Error("InvalidPart", {
      details: { UploadId: uploadId, PartNumber, ETag: unquoted(ETag) },
      hint: `Part ${PartNumber} ${problem}.`,
    });
  if (!part) throw invalid("was never uploaded");
  if (unquoted(ETag) !== part.etag) throw invalid(`has the ETag "${part.etag}", not ${ETag}`);
  const sent = sentChecksum(named);
  if (!sent && checksum?.type === "COMPOSITE") {
    throw invalidRequest(
      `The upload was created using a ${checksum.algorithm.toLowerCase()} checksum. The complete request must include the checksum for each part. It was missing for part ${PartNumber} in the request.`,
      `List each part with the Checksum${checksum.algorithm} that UploadPart returned.`,
    );
  }
  if (sent && !checksum) {
    throw invalid(
      `is listed with a ${sent.algorithm}, but the upload was created without a ChecksumAlgorithm. Give CreateMultipartUpload that algorithm, or list only each part's PartNumber and ETag`,
    );
  }
  if (sent && checksum && sent.algorithm !== checksum.algorithm) {
    throw s3Error("BadDigest", {
      message: `The ${sent.algorithm.toLowerCase()} you specified for part ${PartNumber} did not match what we received.`,
      hint: `The upload was created with ${checksum.algorithm}. List each part with its Checksum${checksum.algorithm}.`,
    });
  }
  if (sent && (sent.algorithm !== part.checksum?.algorithm || sent.value !== part.checksum.value)) {
    throw invalid(`was not uploaded with the ${sent.algorithm} ${sent.value}`);
  }
  return part;
}
