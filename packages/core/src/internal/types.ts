// The types that `@bento/core` and every plugin export. Each is named, so that none goes public by accident.
// The names last, but this entry is NOT a public API: import them from a package's main entry.

export type {
  AclGrant,
  CannedAcl,
  CorsRule,
  DefaultRetention,
  EncryptionRule,
  LifecycleBounds,
  LifecycleRule,
  LifecycleTag,
  NotificationConfiguration,
  NotificationRule,
  ObjectOwnership,
  PublicAccessBlock,
  StoredDocument,
} from "../api/bucket-documents.js";
export type { Bucket, BucketOptions, ObjectStat, PresignOptions, WriteOptions } from "../api/buckets.js";
export type { ConfiguredReply, ReplyOptions, ToolUse } from "../api/chat.js";
export type {
  Changes,
  Clock,
  ClockOptions,
  DelayOptions,
  FailOptions,
  LoggedRequest,
  NetworkFault,
  ObjectEventFilter,
  ObjectEventHandler,
  ObjectEventName,
  Removable,
  RequestFilter,
  RequestList,
  VectorEvent,
  VectorEventFilter,
  VectorEventName,
} from "../api/controls.js";
export type { BentoErrorCode } from "../api/error-codes.js";
export type {
  ChunkOptions,
  Manifest,
  ManifestBucket,
  ManifestIndex,
  ManifestObject,
  ManifestVectorBucket,
  SeedOptions,
  SeedSource,
  VectorEncryption,
} from "../api/fixtures.js";
export type { ClientConfig, S3Handle, Snapshot } from "../api/handle.js";
export type {
  Cluster,
  Clustering,
  ClusterOptions,
  DenseVector,
  HnswOptions,
  Index,
  IndexOptions,
  IndexStat,
  KScore,
  Metadata,
  MetadataValue,
  Metric,
  NearDuplicate,
  QueryGroup,
  QueryOptions,
  QueryResult,
  SparseVector,
  StoredVector,
  VectorInput,
} from "../api/indexes.js";
export type {
  BentoMatchers,
  ExpectedChanges,
  ExpectedIndex,
  ExpectedObject,
  ExpectedRequest,
  ExpectedVector,
  GoldenQuery,
  RetrievalTargets,
} from "../api/matchers.js";
export type {
  BentoOptions,
  Credential,
  EmbedFunction,
  ForwardOptions,
  PolicyDocument,
  PolicyStatement,
  ServiceName,
} from "../api/options.js";
export type { Stack, StackSource } from "../api/stacks.js";
export type { FullTextQuery, QueryScores, TextAnalyzer, TextSearchFields } from "../api/text-search.js";
