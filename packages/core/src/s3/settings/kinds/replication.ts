import { randomUUID } from "node:crypto";
import type { ReplicationRule } from "@aws-sdk/client-s3";
import { invalidArgument, invalidRequest } from "../../errors.js";
import { buckets } from "../../state.js";
import { type Setting, whole } from "../setting.js";
import { choice, integer, oneOf, repeated, required, status, struct, tag, text } from "../shape.js";

const switched = struct({ Status: required(status) });
const minutes = struct({ Minutes: integer });
const Tags = repeated("Tag", tag);
const Not = choice({ Prefix: text, Tag: tag, Or: struct({ Prefixes: repeated("Prefix", text), Tags }) });

const destination = struct({
  Bucket: required(text),
  Account: text,
  StorageClass: text,
  AccessControlTranslation: struct({ Owner: required(oneOf("Destination")) }),
  EncryptionConfiguration: struct({ ReplicaKmsKeyID: text, UseSourceMultiRegionKey: switched }),
  ReplicationTime: struct({ Status: required(status), Time: required(minutes) }),
  Metrics: struct({ Status: required(status), EventThreshold: minutes }),
});

const rule = struct({
  ID: text,
  Priority: integer,
  Prefix: text,
  Filter: choice({ Prefix: text, Tag: tag, Not, And: struct({ Prefix: text, Tags, Not }) }),
  Status: required(status),
  SourceSelectionCriteria: struct({ SseKmsEncryptedObjects: switched, ReplicaModifications: switched }),
  ExistingObjectReplication: switched,
  Destination: required(destination),
  DeleteMarkerReplication: switched,
});

export const replication: Setting<"replication"> = {
  field: "replication",
  operation: "BucketReplication",
  action: "ReplicationConfiguration",
  deletion: "DeleteBucketReplication",
  missing: "ReplicationConfigurationNotFoundError",
  document: whole(
    "ReplicationConfiguration",
    struct({ Role: required(text), Rules: required(repeated("Rule", rule)) }),
  ),
  check(configuration, { settings }) {
    if (settings.versioning !== "Enabled") {
      throw invalidRequest("Versioning must be 'Enabled' on the bucket to apply a replication configuration");
    }
    const Rules = (configuration.Rules as ReplicationRule[]).map((each) => {
      const target = each.Destination?.Bucket ?? "";
      if (!/^arn:aws[\w-]*:s3:/.test(target)) {
        throw invalidArgument(
          "Invalid ARN",
          "Bucket",
          target,
          "Name the destination as arn:aws:s3:::bucket.",
        );
      }
      if (each.Filter && !each.DeleteMarkerReplication) {
        throw invalidRequest(
          "DeleteMarkerReplication must be specified for this version of Cross Region Replication configuration schema.",
        );
      }
      return { ...each, ID: each.ID || randomUUID() };
    });
    return { ...configuration, Rules };
  },
  checkTargets(configuration, bucket, context) {
    // A mistake in the rules themselves is named before any in their targets.
    replication.check?.(configuration, bucket, context);
    const { store, accountId } = context;
    for (const { Destination } of configuration.Rules as ReplicationRule[]) {
      const name = Destination?.Bucket?.split(":::")[1] ?? "";
      const target = buckets.get(store, name);
      const isElsewhere = !target && (Destination?.Account ?? accountId) !== accountId;
      if (isElsewhere || target?.settings.versioning === "Enabled") continue;
      throw invalidRequest(
        "Destination bucket must have versioning enabled.",
        target
          ? `Turn versioning on for "${name}" first.`
          : `There is no bucket "${name}". Create it with versioning on. If it is another account's, name that in Destination.Account.`,
      );
    }
  },
};
