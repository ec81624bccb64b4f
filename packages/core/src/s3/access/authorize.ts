import type { Context } from "../../service/context.js";
import { s3Error } from "../errors.js";
import type { BucketRecord, Version } from "../state.js";

export interface Access {
  /** Such as `s3:GetObject`. */
  action: string;
  /** A name alone for a bucket that is about to be created; absent for ListBuckets. */
  bucket?: BucketRecord | string;
  key?: string;
  /** The version acted on, where it exists: its ACL and tags may decide. */
  version?: Version;
  /** The operation's input, from which condition keys are read. */
  input: object;
}

export function isAllowed({ caller }: Context, _access: Access): boolean {
  return caller.kind !== "anonymous";
}

/** Notes that the request needs this permission, and refuses a caller who lacks it. */
export function authorize(context: Context, access: Access): void {
  const { action, bucket, key } = access;
  const name = typeof bucket === "object" ? bucket.name : bucket;
  context.needed(
    action,
    name === undefined ? "*" : `arn:aws:s3:::${name}${key === undefined ? "" : `/${key}`}`,
  );
  if (!isAllowed(context, access)) throw s3Error("AccessDenied");
}
