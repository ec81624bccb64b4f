import { DEFAULT_REGION } from "../../../service/context.js";
import { s3Error } from "../../errors.js";
import { buckets } from "../../state.js";
import { holding, type Setting } from "../setting.js";
import { choice, grantee, oneOf, required, type Shape, struct, text, wrapped } from "../shape.js";

export const loggingTarget: Shape = struct({
  TargetBucket: required(text),
  TargetPrefix: required(text),
  TargetGrants: wrapped(
    "Grant",
    struct({ Grantee: grantee, Permission: oneOf("FULL_CONTROL", "READ", "WRITE", "READ_ACP", "WRITE_ACP") }),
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
  checkTargets({ TargetBucket }, { region }, { store }) {
    const target = buckets.get(store, TargetBucket as string);
    if (!target) throw s3Error("InvalidTargetBucketForLogging", { details: { TargetBucket } });
    if (target.region === region) return;
    throw s3Error("CrossLocationLoggingProhibitted", {
      details: {
        SourceBucketLocation: region === DEFAULT_REGION ? undefined : region,
        TargetBucketLocation: target.region,
      },
      hint: `The bucket is in ${region}, and "${target.name}" in ${target.region}. Create both in one region.`,
    });
  },
};
