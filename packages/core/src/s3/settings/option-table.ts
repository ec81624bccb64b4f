import type { BucketOptions } from "../../api/buckets.js";
import type { Context } from "../../service/context.js";
import { putBucketAcl } from "../access/acl.js";
import { grantList } from "../access/acl-routes.js";
import { aclFromHeaders, cannedNameOf, checkGrant, type GivenGrant } from "../access/grants.js";
import { putBucketPolicy } from "../access/policy.js";
import type { BucketRecord } from "../state.js";
import { conform, conformTextMap, ShapeError } from "./conform.js";
import { COLLECTIONS, type Collection, putInCollection } from "./kinds/collections.js";
import { cors, corsRules } from "./kinds/cors.js";
import { encryption, encryptionRule } from "./kinds/encryption.js";
import { lifecycle, lifecycleRules, TRANSITION_MINIMUMS } from "./kinds/lifecycle.js";
import { logging, loggingTarget } from "./kinds/logging.js";
import { notifications } from "./kinds/notifications.js";
import { defaultRetention, objectLock } from "./kinds/object-lock.js";
import {
  blockAll,
  OWNERSHIPS,
  ownership,
  publicAccessBlock,
  publicAccessFlags,
} from "./kinds/public-access.js";
import { replication } from "./kinds/replication.js";
import { abac, accelerate, defaultClass, requestPayment, storageClass } from "./kinds/switches.js";
import { tagging } from "./kinds/tagging.js";
import { versioning } from "./kinds/versioning.js";
import { website } from "./kinds/website.js";
import { changeSettings, putSetting, type Setting } from "./setting.js";
import { boolean, oneOf, repeated, type Shape } from "./shape.js";
import type { Field, NamedDocument, ValueOf } from "./types.js";

/** Ties one of `BucketOptions` to the setting behind it, both ways. */
interface Option {
  apply(context: Context, bucket: BucketRecord, value: unknown, name: string): BucketRecord;
  read(context: Context, bucket: BucketRecord): unknown;
}

function option<F extends Field>(
  setting: Setting<F>,
  parse: (value: unknown, name: string, current: ValueOf<F> | undefined) => ValueOf<F> | undefined,
  print: (value: ValueOf<F> | undefined) => unknown = (value) => value,
): Option {
  const stored = ({ settings }: BucketRecord): ValueOf<F> | undefined => settings[setting.field] ?? undefined;
  return {
    apply: (context, bucket, value, name) =>
      putSetting(context, bucket, setting, parse(value, name, stored(bucket))),
    read: (_, bucket) => print(stored(bucket)),
  };
}

/** An option that is the setting's value as it stands. An empty list deletes the setting. */
function verbatim<F extends Field>(setting: Setting<F>, shape: Shape = setting.document.shape): Option {
  return option(setting, (value, name) => {
    const checked = conform<ValueOf<F>>(shape, value, name);
    return Array.isArray(checked) && checked.length === 0 ? undefined : checked;
  });
}

function flag<F extends Field>(setting: Setting<F>, on: ValueOf<F>): Option {
  return option(
    setting,
    (value, name) => (conform(boolean, value, name) ? on : undefined),
    (value) => value === on,
  );
}

/** Once on, these can only be suspended. */
function suspendable(setting: Setting<"versioning"> | Setting<"accelerate">): Option {
  return option(
    setting as Setting<"versioning">,
    (value, name, current) => {
      const state = conform(oneOf("true", "false", "suspended"), value, name);
      if (state === "true") return "Enabled";
      return state === "suspended" || current ? "Suspended" : undefined;
    },
    (state) => (state === "Suspended" ? "suspended" : state === "Enabled"),
  );
}

function collection(kind: Collection): Option {
  return {
    apply: (context, bucket, value, name) =>
      conform<NamedDocument[]>(repeated(kind.name, kind.item), value, name).reduce(
        (changed, item) => putInCollection(context, changed, kind, item.Id, item),
        changeSettings(context, bucket, { [kind.field]: undefined }),
      ),
    read: (_, { settings }) => settings[kind.field],
  };
}

const locking: Option = {
  apply(context, bucket, value, name) {
    if (value === false && !bucket.settings.objectLock) return bucket;
    if (value === false) throw new ShapeError("objectLock is on already, and S3 cannot turn it off.");
    const Rule =
      value === true ? undefined : { DefaultRetention: conform<object>(defaultRetention, value, name) };
    const versioned = putSetting(context, bucket, versioning, "Enabled");
    return putSetting(context, versioned, objectLock, {
      ObjectLockEnabled: "Enabled",
      ...(Rule && { Rule }),
    });
  },
  read: (_, { settings }) => settings.objectLock && (settings.objectLock.Rule?.DefaultRetention ?? true),
};

const acl: Option = {
  apply(context, bucket, value, name) {
    const grants =
      typeof value === "string"
        ? aclFromHeaders(context, { ACL: value })
        : conform<GivenGrant[]>(grantList, value, name).map((grant) => checkGrant(grant));
    return grants || bucket.settings.acl ? putBucketAcl(context, bucket, grants) : bucket;
  },
  read: (context, { settings }) => cannedNameOf(context, settings.acl) ?? settings.acl,
};

/** In the order in which they are applied: some settings need others, or rule them out. */
export const OPTIONS: Readonly<Record<Exclude<keyof BucketOptions, "region">, Option>> = {
  objectLock: locking,
  versioning: suspendable(versioning),
  tags: option(
    tagging,
    (value, name) => {
      const tags = Object.entries(conformTextMap(value, name)).map(([Key, Value]) => ({ Key, Value }));
      return tags.length > 0 ? tags : undefined;
    },
    (tags) => tags && Object.fromEntries(tags.map(({ Key, Value }) => [Key, Value])),
  ),
  cors: verbatim(cors, corsRules),
  lifecycle: verbatim(lifecycle, lifecycleRules),
  transitionMinimumSize: {
    apply: (context, bucket, value, name) =>
      changeSettings(context, bucket, {
        transitionMinimumSize: conform(oneOf(...TRANSITION_MINIMUMS), value, name),
      }),
    read: (_, { settings }) => settings.transitionMinimumSize,
  },
  ownership: option(
    ownership,
    (value, name) => (value === false ? undefined : conform(oneOf(...OWNERSHIPS), value, name)),
    (value) => value ?? false,
  ),
  publicAccessBlock: option(
    publicAccessBlock,
    (value, name) =>
      value === false ? undefined : conform(publicAccessFlags, value === true ? blockAll(true) : value, name),
    (flags) => (flags && !Object.values(flags).every(Boolean) ? flags : flags !== undefined),
  ),
  acl,
  policy: {
    apply: (context, bucket, value) =>
      putBucketPolicy(context, bucket, typeof value === "string" ? value : JSON.stringify(value)),
    read: (_, { settings }) => settings.policy?.document,
  },
  encryption: option(encryption, (value, name) =>
    conform(
      encryptionRule,
      typeof value === "string" ? { ApplyServerSideEncryptionByDefault: { SSEAlgorithm: value } } : value,
      name,
    ),
  ),
  storageClass: verbatim(storageClass, defaultClass),
  notifications: verbatim(notifications),
  abac: flag(abac, "Enabled"),
  accelerate: suspendable(accelerate),
  requesterPays: flag(requestPayment, "Requester"),
  website: verbatim(website),
  logging: verbatim(logging, loggingTarget),
  replication: verbatim(replication),
  ...(Object.fromEntries(COLLECTIONS.map((kind) => [kind.field, collection(kind)])) as Record<
    Collection["field"],
    Option
  >),
};
