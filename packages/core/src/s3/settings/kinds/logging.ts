import { s3Error } from "../../errors.js";
import { buckets } from "../../state.js";
import { holding, type Setting } from "../setting.js";
import { choice, grantee, oneOf, required, type Shape, struct, text, wrapped } from "../shape.js";

export const loggingTarget: Shape = struct({
  TargetBucket: required(text),
  TargetPrefix: required(text),
  TargetGrants: wrapped(
    "Grant",
    struct({ Grantee: grantee, Permission: oneOf("FULL_CONTROL", "READ", "WRITE") }),
  ),
  TargetObjectKeyFormat: choice({
    SimplePrefix: struct({}),
    PartitionedPrefix: struct({ PartitionDateSource: oneOf("EventTime", "DeliveryTime") }),
  }),
});

export const logging: Setting<"logging"> = {
  field: "logging",
  operation: "BucketLogging",
  action: "BucketLogging",
  checksum: "optional",
  document: holding("BucketLoggingStatus", "LoggingEnabled", loggingTarget),
  check(target, _, { store, caller }) {
    // A manifest or an export may name the target after the bucket that logs to it.
    if (caller.kind === "trusted" || buckets.get(store, target.TargetBucket as string)) return target;
    throw s3Error("InvalidTargetBucketForLogging", { details: { TargetBucket: target.TargetBucket } });
  },
};
