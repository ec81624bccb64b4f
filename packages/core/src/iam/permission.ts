import type { PolicyDocument } from "../api/options.js";
import type { ConditionValues } from "./condition-keys.js";

/** One action on one resource, and what the resource itself has to say about it. */
export interface Permission {
  /** Such as `s3:GetObject` or `s3vectors:QueryVectors`. */
  action: string;
  /** An ARN, or `*` for an action that takes none. */
  resource: string;
  /** The policy of the bucket or vector bucket. */
  policy?: PolicyDocument;
  /** The resource's policy may deny, but allows nothing: S3's RestrictPublicBuckets. */
  policyOnlyDenies?: boolean;
  /** Whether an ACL gives the action to a group that the caller is in. */
  granted?: boolean;
  /** The request's condition keys. Called only if a policy has a condition. */
  conditions?(): ConditionValues;
}

export interface Denial {
  /** The end of AWS's message. */
  cause: string;
  /** The end of the hint. */
  reason: string;
}
