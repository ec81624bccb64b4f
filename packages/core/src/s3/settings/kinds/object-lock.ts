import { malformedXml, notImplemented, s3Error } from "../../errors.js";
import { type Setting, whole } from "../setting.js";
import { integer, oneOf, required, type Shape, struct } from "../shape.js";

const period = { Days: integer, Years: integer };

export const defaultRetention: Shape = struct({
  Mode: required(oneOf("GOVERNANCE", "COMPLIANCE")),
  ...period,
  DefaultEventHold: struct(period),
});

export const objectLock: Setting<"objectLock"> = {
  field: "objectLock",
  operation: "ObjectLockConfiguration",
  action: "BucketObjectLockConfiguration",
  missing: "ObjectLockConfigurationNotFoundError",
  document: whole(
    "ObjectLockConfiguration",
    struct({
      ObjectLockEnabled: required(oneOf("Enabled")),
      Rule: struct({ DefaultRetention: required(defaultRetention) }),
    }),
  ),
  check(configuration, { settings }) {
    if (settings.versioning !== "Enabled") {
      throw s3Error("InvalidBucketState", {
        message: "Versioning must be 'Enabled' on the bucket to apply a Object Lock configuration",
      });
    }
    const retention = configuration.Rule?.DefaultRetention;
    if (!retention) return configuration;
    if ("DefaultEventHold" in retention) throw notImplemented("DefaultEventHold");
    const { Days, Years } = retention;
    if ((Days === undefined) === (Years === undefined)) {
      throw malformedXml("DefaultRetention takes either Days or Years.");
    }
    const days = Days ?? (Years as number) * 365;
    if (days < 1) throw s3Error("InvalidRetentionPeriod");
    if (days <= 36_500) return configuration;
    throw s3Error("InvalidRetentionPeriod", {
      message: "Default retention period too large.",
      hint: "It may be 100 years at most.",
    });
  },
};
