import { randomUUID } from "node:crypto";
import { invalidArgument, invalidRequest } from "../../errors.js";
import { checkRule } from "../../lifecycle/check-rule.js";
import { TRANSITION_ORDER } from "../../lifecycle/rules.js";
import { holding, type Setting } from "../setting.js";
import * as shape from "../shape.js";

const { boolean, date, integer, oneOf, repeated, required, struct, text } = shape;
const MAX_RULES = 1000;

const StorageClass = required(oneOf(...TRANSITION_ORDER));
const noncurrent = { NoncurrentDays: required(integer), NewerNoncurrentVersions: integer };

export const lifecycleRules: shape.Shape = repeated(
  "Rule",
  struct({
    ID: text,
    Prefix: text,
    Filter: shape.filter({ ObjectSizeGreaterThan: integer, ObjectSizeLessThan: integer }),
    Status: required(shape.status),
    Transitions: repeated("Transition", struct({ Days: integer, Date: date, StorageClass })),
    Expiration: shape.choice({ Days: integer, Date: date, ExpiredObjectDeleteMarker: boolean }),
    NoncurrentVersionTransitions: repeated(
      "NoncurrentVersionTransition",
      struct({ ...noncurrent, StorageClass }),
    ),
    NoncurrentVersionExpiration: struct(noncurrent),
    AbortIncompleteMultipartUpload: struct({ DaysAfterInitiation: required(integer) }),
  }),
);

export const TRANSITION_MINIMUMS = ["all_storage_classes_128K", "varies_by_storage_class"] as const;

export const lifecycle: Setting<"lifecycle"> = {
  field: "lifecycle",
  operation: "BucketLifecycleConfiguration",
  action: "LifecycleConfiguration",
  deletion: "DeleteBucketLifecycle",
  missing: "NoSuchLifecycleConfiguration",
  document: holding("LifecycleConfiguration", "Rules", required(lifecycleRules)),
  check(given) {
    if (given.length > MAX_RULES) {
      throw invalidRequest(
        `The number of lifecycle rules must not exceed the allowed limit of ${MAX_RULES} rules.`,
      );
    }
    const rules = given.map((rule) => ({
      ...rule,
      ID: rule.ID || Buffer.from(randomUUID()).toString("base64"),
    }));
    const ids = new Set<string>();
    for (const rule of rules) {
      checkRule(rule);
      if (ids.has(rule.ID)) {
        throw invalidArgument("Rule ID must be unique. Found same ID for more than one rule", "ID", rule.ID);
      }
      ids.add(rule.ID);
    }
    if (rules.some((rule) => rule.Filter) && !rules.every((rule) => rule.Filter)) {
      throw invalidRequest(
        "Base level prefix cannot be used in Lifecycle V2, prefixes are only supported in the Filter.",
        "Give every rule a Filter.",
      );
    }
    return rules;
  },
};
