import type { CopyObjectRequest } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import { ServiceError } from "../../service/service-error.js";
import { assertSigned } from "../access/anonymous.js";
import { invalidArgument, invalidRequest, notImplemented } from "../errors.js";
import type { ObjectInput } from "../input.js";
import { failedCondition, preconditionFailed } from "./conditions.js";
import { checkKeyForRead } from "./customer-key.js";
import { type FoundObject, openObject } from "./find.js";
import { MAX_WRITE } from "./size.js";
import { checkReadable } from "./storage-class.js";

export type CopySourceInput = Pick<
  CopyObjectRequest,
  Extract<keyof CopyObjectRequest, `CopySource${string}`> | "ExpectedSourceBucketOwner"
>;

export interface CopySource extends FoundObject {
  /** The source as the input of a read. */
  input: ObjectInput;
}

const HEADER = "x-amz-copy-source";

/** The object to copy from, if the caller may read it and its conditions hold. */
export function openCopySource(context: Context, copy: CopySourceInput): CopySource {
  assertSigned(context, "copy objects");
  const input = {
    ...parseCopySource(copy.CopySource ?? ""),
    ExpectedBucketOwner: copy.ExpectedSourceBucketOwner,
  };
  const found = openSourceObject(context, input);
  checkKeyForRead(found.version.encryption, {
    SSECustomerAlgorithm: copy.CopySourceSSECustomerAlgorithm,
    SSECustomerKey: copy.CopySourceSSECustomerKey,
    SSECustomerKeyMD5: copy.CopySourceSSECustomerKeyMD5,
  });
  checkReadable(context, found.version);
  const failed = failedCondition(context, found.version, {
    IfMatch: copy.CopySourceIfMatch,
    IfNoneMatch: copy.CopySourceIfNoneMatch,
    IfModifiedSince: copy.CopySourceIfModifiedSince,
    IfUnmodifiedSince: copy.CopySourceIfUnmodifiedSince,
  });
  if (failed) throw preconditionFailed(`${HEADER}-${failed}`, found.version);
  return { ...found, input };
}

export function checkCopySize(size: number): void {
  if (size <= MAX_WRITE) return;
  throw invalidRequest(
    `The specified copy source is larger than the maximum allowable size for a copy source: ${MAX_WRITE}`,
    "Copy it in ranges of up to 5 GiB with UploadPartCopy.",
  );
}

function openSourceObject(context: Context, input: ObjectInput): FoundObject {
  try {
    return openObject(context, input, "s3:GetObject");
  } catch (error) {
    if (!(error instanceof ServiceError)) throw error;
    if (error.code === "MethodNotAllowed") {
      throw invalidRequest(
        "The source of a copy request may not specifically refer to a delete marker by version id.",
      );
    }
    // The reply is about the copy, so it must not carry the source's version headers.
    error.extras.headers = undefined;
    throw error;
  }
}

function parseCopySource(source: string): ObjectInput {
  const [, path = "", VersionId] =
    /^(?:https?:\/\/[^/]+)?\/?(.*?)(?:\?versionId=([^?]*))?$/s.exec(source) ?? [];
  const [, Bucket, Key] = /^([^/]+)\/(.+)$/s.exec(decode(path, source)) ?? [];
  if (Bucket?.startsWith("arn:")) throw notImplemented("an ARN, such as an access point's, as CopySource");
  if (Bucket && Key) return { Bucket, Key, VersionId };
  throw invalidArgument(
    "Invalid copy source object key",
    HEADER,
    // S3 gives the header's name as its value too.
    HEADER,
    `CopySource is "bucket/key", with the bucket's name first, not "${source}".`,
  );
}

function decode(path: string, source: string): string {
  const invalid = (): Error =>
    invalidArgument(
      "Invalid copy source encoding",
      HEADER,
      source,
      "The SDK does not encode CopySource. Pass the key through encodeURIComponent.",
    );
  if (/[^ -~]/.test(path)) throw invalid();
  try {
    return decodeURIComponent(path.replaceAll("+", " "));
  } catch {
    throw invalid();
  }
}
