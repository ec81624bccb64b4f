import { isDeepStrictEqual } from "node:util";
import { bentoError } from "../../api/bento-error.js";
import type { BucketOptions } from "../../api/buckets.js";
import { checkFields } from "../../api/checks/known-fields.js";
import type { Context } from "../../service/context.js";
import { invalidArgument } from "../errors.js";
import { createBucket } from "../operations/create-bucket.js";
import { isRegionName } from "../regions.js";
import { type BucketRecord, buckets } from "../state.js";
import { conform, ShapeError } from "./conform.js";
import { defaultSettings } from "./initial.js";
import { OPTIONS } from "./option-table.js";
import { text } from "./shape.js";

/**
 * Creates a bucket with these settings, whole or not at all. A bucket that exists already keeps
 * its objects and the settings that are not named.
 */
export function createBucketWith(context: Context, name: string, options: BucketOptions = {}): BucketRecord {
  checkFields("createBucket()", options, ["region", ...Object.keys(OPTIONS)]);
  try {
    return context.store.transaction(() => {
      let bucket = findOrCreate(context, name, options.region);
      for (const [option, { apply }] of Object.entries(OPTIONS)) {
        const value = options[option as keyof BucketOptions];
        if (value !== undefined) bucket = apply(context, bucket, value, option);
      }
      return bucket;
    });
  } catch (error) {
    throw error instanceof ShapeError
      ? bentoError("BadArgument", `In the bucket "${name}", ${error.message}`)
      : error;
  }
}

function findOrCreate(context: Context, name: string, given: string | undefined): BucketRecord {
  const region = given === undefined ? undefined : conform<string>(text, given, "region");
  const existing = buckets.get(context.store, name);
  if (existing && (region ?? existing.region) === existing.region) return existing;
  if (region !== undefined && !isRegionName(region)) {
    throw invalidArgument(`"${region}" is not the name of a region, such as eu-west-1.`, "region", region);
  }
  return createBucket({ ...context, region: region ?? context.region }, { Bucket: name });
}

/** The options that would create this bucket again: those in which it differs from a new one. */
export function bucketOptionsOf(context: Context, bucket: BucketRecord): BucketOptions {
  const fresh = { ...bucket, settings: defaultSettings(context) };
  const differing = Object.entries(OPTIONS)
    .map(([option, { read }]) => [option, read(context, bucket), read(context, fresh)])
    .filter(([, value, usual]) => !isDeepStrictEqual(value, usual));
  return {
    ...(bucket.region !== context.region && { region: bucket.region }),
    ...Object.fromEntries(differing),
  };
}
