import { invalidRequest } from "../../errors.js";
import { checkTags } from "../../object/tags.js";
import { holding, type Setting } from "../setting.js";
import { tag, wrapped } from "../shape.js";

export const tagging: Setting<"tags"> = {
  field: "tags",
  operation: "BucketTagging",
  action: "BucketTagging",
  deletion: "DeleteBucketTagging",
  missing: "NoSuchTagSet",
  document: {
    ...holding("Tagging", "TagSet", wrapped("Tag", tag)),
    // An empty set deletes the tags.
    unwrap: ({ TagSet = [] }) => ((TagSet as []).length > 0 ? (TagSet as []) : undefined),
  },
  check(tags, { settings }, { caller }) {
    if (settings.abac === "Enabled" && caller.kind !== "trusted") {
      throw invalidRequest(
        "This bucket has attribute-based access control (ABAC) enabled. To change its tags, use TagResource.",
        "Bento does not serve S3 Control's TagResource. Set the tags before turning ABAC on.",
      );
    }
    checkTags(tags, "bucket");
    return tags;
  },
};
