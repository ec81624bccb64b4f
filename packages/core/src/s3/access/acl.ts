import type { Grant, PutObjectRequest } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import type { BucketRecord } from "../state.js";

export type Acl = readonly Grant[];

export type AclInput = Pick<
  PutObjectRequest,
  "ACL" | "GrantFullControl" | "GrantRead" | "GrantReadACP" | "GrantWriteACP"
>;

/** The ACL to store with a new object; none if it is private. */
export function newObjectAcl(_context: Context, _bucket: BucketRecord, _input: AclInput): Acl | undefined {
  return undefined;
}
