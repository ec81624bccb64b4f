import { notImplemented, s3Error } from "../../errors.js";
import type { Setting } from "../setting.js";
import { oneOf, status, struct } from "../shape.js";
import type { ValueOf } from "../types.js";

export const versioning: Setting<"versioning"> = {
  field: "versioning",
  operation: "BucketVersioning",
  action: "BucketVersioning",
  checksum: "optional",
  document: {
    root: "VersioningConfiguration",
    shape: struct({ Status: oneOf("Enabled", "Suspended"), MfaDelete: status }),
    unwrap({ Status, MfaDelete }) {
      if (MfaDelete === "Enabled") throw notImplemented("MFA delete");
      if (Status === undefined) throw s3Error("IllegalVersioningConfigurationException");
      return Status as ValueOf<"versioning">;
    },
    wrap: (Status) => ({ Status }),
  },
  check(state, { settings }) {
    if (state === "Enabled" || !(settings.objectLock || settings.replication)) return state;
    throw s3Error("InvalidBucketState", {
      message: settings.objectLock
        ? "An Object Lock configuration is present on this bucket, so the versioning state cannot be changed."
        : "A replication configuration is present on this bucket, so you cannot change the versioning state. To change the versioning state, first delete the replication configuration.",
    });
  },
};
