import type { Context } from "../../service/context.js";
import type { ErrorCode } from "../errors.js";
import { type BucketRecord, buckets } from "../state.js";
import { type Shape, struct } from "./shape.js";
import type { BucketSettings, Field, ValueOf } from "./types.js";

/** A sub-resource of a bucket that is one XML document, written and read whole. */
export interface Setting<F extends Field = Field> {
  field: F;
  /** What follows `Get` and `Put` in the names of its operations. */
  operation: string;
  /** What follows `s3:Get` and `s3:Put` in the names of their IAM actions. */
  action: string;
  /** The operation that deletes it, which needs the same permission as the put. */
  deletion?: string;
  document: DocumentForm<ValueOf<F>>;
  /** The error for reading it when it is unset. Without one, the document is empty. */
  missing?: ErrorCode;
  /** S3 insists on a checksum with all but a few documents. */
  checksum?: "optional";
  /** What it reads as when it is unset. */
  fallback?(context: Context): ValueOf<F>;
  /** AWS's rules beyond the shape. Gives the value to store. */
  check?(value: ValueOf<F>, bucket: BucketRecord, context: Context): ValueOf<F>;
  /** Other fields that change with it. `value` is undefined when it is deleted. */
  alongside?(value: ValueOf<F> | undefined): Partial<BucketSettings>;
  /** AWS's rules for the buckets and queues that it names. For requests alone: a seed may make those later. */
  checkTargets?(value: ValueOf<F>, bucket: BucketRecord, context: Context, input: TargetsInput): void;
}

export interface TargetsInput {
  SkipDestinationValidation?: boolean;
}

export interface DocumentForm<Value> {
  root: string;
  shape: Shape;
  /** Takes a document that fits the shape. */
  unwrap(document: Record<string, unknown>): Value | undefined;
  wrap(value: Value): object;
}

/** A document that is itself the value. */
export function whole<Value>(root: string, shape: Shape): DocumentForm<Value> {
  return { root, shape, unwrap: (document) => document as Value, wrap: (value) => value as object };
}

/** A document whose one member is the value. */
export function holding<Value>(root: string, member: string, shape: Shape): DocumentForm<Value> {
  return {
    root,
    shape: struct({ [member]: shape }),
    unwrap: (document) => document[member] as Value | undefined,
    wrap: (value) => ({ [member]: value }),
  };
}

/** Checks and stores a setting. `undefined` deletes it. */
export function putSetting<F extends Field>(
  context: Context,
  bucket: BucketRecord,
  setting: Setting<F>,
  value: ValueOf<F> | undefined,
): BucketRecord {
  const checked =
    value === undefined ? setting.fallback?.(context) : (setting.check?.(value, bucket, context) ?? value);
  return changeSettings(context, bucket, { [setting.field]: checked, ...setting.alongside?.(value) });
}

/** Stores changes that have been checked. `undefined` removes a field. */
export function changeSettings(
  { store }: Context,
  bucket: BucketRecord,
  changes: Partial<BucketSettings>,
): BucketRecord {
  const fields = Object.entries({ ...bucket.settings, ...changes }).filter(
    ([, value]) => value !== undefined,
  );
  const changed = { ...bucket, settings: Object.fromEntries(fields) as unknown as BucketSettings };
  buckets.set(store, bucket.name, changed);
  return changed;
}
