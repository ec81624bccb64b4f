import type { UploadPartOutput } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import type { Body } from "../../store/body.js";
import { invalidArgument, invalidRequest } from "../errors.js";
import { addPart, openUploadForPart, type PartInput } from "../multipart/add-part.js";
import { type CopySourceInput, checkCopySize, openCopySource } from "../object/copy-source.js";
import { timeOfWrite, writtenVersionId } from "../object/versions.js";

export type UploadPartCopyInput = PartInput & CopySourceInput & { CopySourceRange?: string };

const HEADER = "x-amz-copy-source-range";

export function uploadPartCopy(
  context: Context,
  input: UploadPartCopyInput,
): UploadPartOutput & { LastModified: Date; CopySourceVersionId?: string } {
  const upload = openUploadForPart(context, input);
  const { version } = openCopySource(context, input);
  const body =
    input.CopySourceRange === undefined ? version.body : rangeOf(version.body, input.CopySourceRange);
  checkCopySize(body.size);
  return {
    LastModified: new Date(timeOfWrite(context)),
    ...addPart(context, upload, input.PartNumber, body),
    CopySourceVersionId: writtenVersionId(version),
  };
}

/** Stricter than the range of a read: both ends are needed, and neither is clamped. */
function rangeOf(body: Body, range: string): Body {
  const form = /^bytes=(\d+)-(\d+)$/.exec(range);
  const [first, last] = [Number(form?.[1]), Number(form?.[2])];
  if (!form || first > last) {
    throw invalidArgument(
      `The ${HEADER} value must be of the form bytes=first-last where first and last are the zero-based offsets of the first and last bytes to copy`,
      HEADER,
      range,
    );
  }
  const hint = `The range includes its last byte, and the source's last is ${body.size - 1}.`;
  if (first >= body.size)
    throw invalidRequest("The specified copy range is invalid for the source object size", hint);
  if (last >= body.size)
    throw invalidArgument(
      `Range specified is not valid for source object of size: ${body.size}`,
      HEADER,
      range,
      hint,
    );
  return body.slice(first, last + 1);
}
