import type { ObjectOwnership, PublicAccessBlock } from "../../../api/bucket-documents.js";
import { grantsToOthers } from "../../access/grants.js";
import { s3Error } from "../../errors.js";
import { type Setting, whole } from "../setting.js";
import { boolean, oneOf, required, type Shape, struct } from "../shape.js";

export const OWNERSHIPS: readonly string[] = ["BucketOwnerEnforced", "BucketOwnerPreferred", "ObjectWriter"];

export function blockAll<T>(value: T): Record<keyof PublicAccessBlock, T> {
  return {
    BlockPublicAcls: value,
    IgnorePublicAcls: value,
    BlockPublicPolicy: value,
    RestrictPublicBuckets: value,
  };
}

export const publicAccessFlags: Shape = struct(blockAll(boolean));

export const publicAccessBlock: Setting<"publicAccessBlock"> = {
  field: "publicAccessBlock",
  operation: "PublicAccessBlock",
  action: "BucketPublicAccessBlock",
  deletion: "DeletePublicAccessBlock",
  missing: "NoSuchPublicAccessBlockConfiguration",
  document: whole("PublicAccessBlockConfiguration", publicAccessFlags),
  check: (flags) => ({ ...blockAll(false), ...flags }),
};

export const ownership: Setting<"ownership"> = {
  field: "ownership",
  operation: "BucketOwnershipControls",
  action: "BucketOwnershipControls",
  deletion: "DeleteBucketOwnershipControls",
  missing: "OwnershipControlsNotFoundError",
  document: {
    root: "OwnershipControls",
    shape: struct({ Rule: required(struct({ ObjectOwnership: required(oneOf(...OWNERSHIPS)) })) }),
    unwrap: ({ Rule }) => (Rule as { ObjectOwnership: ObjectOwnership }).ObjectOwnership,
    wrap: (ObjectOwnership) => ({ Rule: { ObjectOwnership } }),
  },
  check(value, { settings }, context) {
    if (value !== "BucketOwnerEnforced" || !grantsToOthers(context, settings.acl)) return value;
    throw s3Error("InvalidBucketAclWithObjectOwnership", {
      hint: 'Set the bucket\'s ACL to "private" first.',
    });
  },
};
