import type {
  AnalyticsConfiguration,
  IntelligentTieringConfiguration,
  InventoryConfiguration,
  Tiering,
} from "@aws-sdk/client-s3";
import type { Context } from "../../../service/context.js";
import { compareKeys } from "../../../support/key-order.js";
import { invalidArgument, s3Error } from "../../errors.js";
import type { BucketRecord } from "../../state.js";
import { changeSettings } from "../setting.js";
import * as shape from "../shape.js";
import type { NamedDocument } from "../types.js";

const { boolean, choice, filter, integer, named, oneOf, repeated, required, struct, text, wrapped } = shape;
const MAX_CONFIGURATIONS = 1000;

/** A kind of configuration that a bucket may have many of, each with an id. */
export interface Collection {
  field: "analytics" | "inventory" | "metrics" | "intelligentTiering";
  /** The root element, which the operations and actions are named after. */
  name: string;
  listRoot: string;
  item: shape.Shape;
  /** AWS's rules beyond the shape. */
  check?(item: never): void;
}

const INVENTORY_FIELDS = [
  "BucketKeyStatus",
  "ChecksumAlgorithm",
  "ETag",
  "EncryptionStatus",
  "IntelligentTieringAccessTier",
  "IntelligentTieringReferenceDate",
  "IsMultipartUploaded",
  "LastModifiedDate",
  "LifecycleExpirationDate",
  "ObjectAccessControlList",
  "ObjectLockEventHoldDuration",
  "ObjectLockEventHoldStatus",
  "ObjectLockLegalHoldStatus",
  "ObjectLockMode",
  "ObjectLockRetainUntilDate",
  "ObjectOwner",
  "ReplicationStatus",
  "Size",
  "StorageClass",
];

/** The fewest days that each archive tier takes. */
const TIER_DAYS = { ARCHIVE_ACCESS: 90, DEEP_ARCHIVE_ACCESS: 180 };
const MAX_TIER_DAYS = 730;

const Id = required(text);

function destination(members: Record<string, shape.Shape>): shape.Shape {
  const S3BucketDestination = required(struct({ Bucket: required(text), Prefix: text, ...members }));
  return required(struct({ S3BucketDestination }));
}

export const COLLECTIONS: readonly Collection[] = [
  {
    field: "analytics",
    name: "AnalyticsConfiguration",
    listRoot: "ListBucketAnalyticsConfigurationResult",
    check: ({ StorageClassAnalysis }: AnalyticsConfiguration) =>
      checkDestination(StorageClassAnalysis?.DataExport?.Destination),
    item: struct({
      Id,
      Filter: filter(),
      StorageClassAnalysis: required(
        struct({
          DataExport: struct({
            OutputSchemaVersion: required(oneOf("V_1")),
            Destination: destination({ Format: required(oneOf("CSV")), BucketAccountId: text }),
          }),
        }),
      ),
    }),
  },
  {
    field: "inventory",
    name: "InventoryConfiguration",
    listRoot: "ListInventoryConfigurationsResult",
    check: ({ Destination }: InventoryConfiguration) => checkDestination(Destination),
    item: struct({
      Id,
      IsEnabled: required(boolean),
      Filter: struct({ Prefix: required(text) }),
      Destination: destination({
        Format: required(oneOf("CSV", "ORC", "Parquet")),
        AccountId: text,
        Encryption: choice({
          SSES3: named("SSE-S3", struct({})),
          SSEKMS: named("SSE-KMS", struct({ KeyId: required(text) })),
        }),
      }),
      Schedule: required(struct({ Frequency: required(oneOf("Daily", "Weekly")) })),
      IncludedObjectVersions: required(oneOf("All", "Current")),
      OptionalFields: wrapped("Field", oneOf(...INVENTORY_FIELDS)),
    }),
  },
  {
    field: "metrics",
    name: "MetricsConfiguration",
    listRoot: "ListMetricsConfigurationsResult",
    item: struct({ Id, Filter: filter({ AccessPointArn: text }) }),
  },
  {
    field: "intelligentTiering",
    name: "IntelligentTieringConfiguration",
    listRoot: "ListBucketIntelligentTieringConfigurationsOutput",
    check: ({ Tierings = [] }: IntelligentTieringConfiguration) => Tierings.forEach(checkTiering),
    item: struct({
      Id,
      Filter: filter(),
      Status: required(shape.status),
      Tierings: required(
        repeated(
          "Tiering",
          struct({
            Days: required(integer),
            AccessTier: required(oneOf("ARCHIVE_ACCESS", "DEEP_ARCHIVE_ACCESS")),
          }),
        ),
      ),
    }),
  },
];

function checkDestination(given?: { S3BucketDestination?: { Bucket?: string } }): void {
  const target = given?.S3BucketDestination?.Bucket;
  if (target === undefined || /^arn:aws[\w-]*:s3:::./.test(target)) return;
  throw s3Error("InvalidS3DestinationBucket", { hint: "Name the destination as arn:aws:s3:::bucket." });
}

function checkTiering({ AccessTier = "ARCHIVE_ACCESS", Days = 0 }: Tiering): void {
  if (Days >= TIER_DAYS[AccessTier] && Days <= MAX_TIER_DAYS) return;
  throw invalidArgument(
    `${AccessTier} takes ${TIER_DAYS[AccessTier]} to ${MAX_TIER_DAYS} days.`,
    "Days",
    Days,
  );
}

/** Adds, replaces or, without an `item`, removes the configuration with this id. */
export function putInCollection(
  context: Context,
  bucket: BucketRecord,
  { field, check }: Collection,
  id: string,
  item?: NamedDocument,
): BucketRecord {
  if (item) check?.(item as never);
  const items = (bucket.settings[field] ?? []).filter((other) => other.Id !== id).concat(item ?? []);
  if (items.length > MAX_CONFIGURATIONS) throw s3Error("TooManyConfigurations");
  items.sort((a, b) => compareKeys(a.Id, b.Id));
  return changeSettings(context, bucket, { [field]: items.length > 0 ? items : undefined });
}
