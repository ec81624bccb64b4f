import type { CreateBucketRequest } from "@aws-sdk/client-s3";
import type { ObjectOwnership } from "../../api/bucket-documents.js";
import type { Context } from "../../service/context.js";
import { aclFromHeaders, grantsToOthers, isPublicAcl } from "../access/grants.js";
import { invalidArgument, s3Error } from "../errors.js";
import type { Input } from "../input.js";
import { checkTags } from "../object/tags.js";
import type { Tag } from "../state.js";
import { defaultEncryption } from "./kinds/encryption.js";
import { blockAll, OWNERSHIPS } from "./kinds/public-access.js";
import type { BucketSettings } from "./types.js";

/** The settings of a bucket that was created with none. */
export function defaultSettings(context: Context): BucketSettings {
  const encryption = defaultEncryption(context);
  if (context.options.defaults === "legacy") return { encryption };
  return { encryption, ownership: "BucketOwnerEnforced", publicAccessBlock: blockAll(true) };
}

/** The settings of a new bucket. */
export function initialSettings(context: Context, input: Input<CreateBucketRequest>): BucketSettings {
  const ownership = input.ObjectOwnership as ObjectOwnership | undefined;
  if (ownership !== undefined && !OWNERSHIPS.includes(ownership)) {
    throw invalidArgument(`Invalid x-amz-object-ownership header: ${ownership}`, "x-amz-object-ownership");
  }
  const tags = (input.CreateBucketConfiguration?.Tags ?? []) as Tag[];
  checkTags(tags, "newBucket");
  const acl = aclFromHeaders(context, input);
  const settings: BucketSettings = {
    ...defaultSettings(context),
    ...(ownership && { ownership }),
    ...(acl && { acl }),
    ...(tags.length > 0 && { tags }),
    ...(input.ObjectLockEnabledForBucket && {
      versioning: "Enabled",
      objectLock: { ObjectLockEnabled: "Enabled" },
    }),
  };
  if (settings.ownership === "BucketOwnerEnforced" && grantsToOthers(context, acl)) {
    throw s3Error("InvalidBucketAclWithObjectOwnership", {
      hint: 'New buckets have ACLs off. Leave the ACL out, or set ObjectOwnership to "ObjectWriter".',
    });
  }
  if (settings.publicAccessBlock && isPublicAcl(acl)) {
    throw s3Error("InvalidBucketAclWithBlockPublicAccessError", {
      hint: "New buckets block public access. Create the bucket, delete its public access block, then set the ACL.",
    });
  }
  return settings;
}
