import fc from "fast-check";
import { expect, test } from "vitest";
import { bucketOptionsOf } from "../../src/s3/settings/bucket-options.js";
import { OPTIONS } from "../../src/s3/settings/option-table.js";
import { buckets } from "../../src/s3/state.js";
import { refusal } from "../support/local.js";
import * as examples from "./documents.js";
import { Bucket, policyOf, startWithBucket } from "./support.js";

const { collections, ...documents } = examples;
const EVERY_OPTION = {
  ...documents,
  region: "eu-west-1",
  versioning: true,
  objectLock: { Mode: "GOVERNANCE", Years: 1 },
  tags: { team: "search" },
  transitionMinimumSize: "varies_by_storage_class",
  ownership: "ObjectWriter",
  publicAccessBlock: false,
  acl: "public-read",
  policy: policyOf({ Principal: "*", Action: "s3:GetObject" }),
  storageClass: "INTELLIGENT_TIERING",
  abac: true,
  accelerate: "suspended",
  requesterPays: true,
  analytics: [collections.Analytics],
  inventory: [collections.Inventory],
  metrics: [collections.Metrics],
  intelligentTiering: [collections.IntelligentTiering],
};

function optionsOf(engine) {
  return engine.within(engine.scopes.resolve(), (context) =>
    bucketOptionsOf(context, buckets.get(context.store, Bucket)),
  );
}

test("every option reaches the wire, and is given back for export", async () => {
  expect(Object.keys(EVERY_OPTION).sort()).toEqual(["region", ...Object.keys(OPTIONS)].sort());
  const { engine, client } = await startWithBucket(EVERY_OPTION);
  expect(await optionsOf(engine)).toStrictEqual(EVERY_OPTION);
  expect((await client.getBucketCors({ Bucket })).CORSRules).toEqual(documents.cors);
  expect((await client.getBucketPolicyStatus({ Bucket })).PolicyStatus.IsPublic).toBe(true);
});

test.each(["current", "legacy"])(
  "a bucket with the %s defaults has no options to give back",
  async (defaults) => {
    const { engine } = await startWithBucket(
      { versioning: false, cors: [], tags: {}, acl: "private" },
      { defaults },
    );
    expect(await optionsOf(engine)).toStrictEqual({});
  },
);

test("options change a bucket that exists, whole or not at all", async () => {
  const { engine } = await startWithBucket({ versioning: true, tags: { a: "1" } });
  const create = (options) => engine.command("bucket.create", { bucket: Bucket, options });
  await create({ versioning: false });
  await refusal(create({ tags: { a: "2" }, website: {} }));
  expect(await optionsOf(engine)).toEqual({ versioning: "suspended", tags: { a: "1" } });
});

test("a bad option is named, with its fix, and makes no bucket", async () => {
  const { engine } = await startWithBucket();
  for (const [options, message] of [
    [{ versionning: true }, 'createBucket() has no option "versionning". Did you mean "versioning"?'],
    [
      { versioning: "yes" },
      'In the bucket "new", versioning must be one of true, false, suspended, not "yes".',
    ],
    [
      { cors: [{ AllowedOrigin: ["*"] }] },
      'cors[0] has no member "AllowedOrigin". Did you mean "AllowedOrigins"?',
    ],
    [{ cors: { AllowedOrigins: ["*"] } }, "cors must be a list, not an object."],
    [{ tags: [{ Key: "a", Value: "b" }] }, 'tags must be a plain object, such as { owner: "fox" }.'],
    [{ region: "Europe" }, '"Europe" is not the name of a region'],
    [{ acl: "public-read" }, 'create this one with ownership: "ObjectWriter"'],
    [
      { policy: policyOf({ Principal: "*", Action: "s3:*", Resource: "arn:aws:s3:::new" }) },
      "Create it with publicAccessBlock: false",
    ],
  ]) {
    expect((await refusal(engine.command("bucket.create", { bucket: "new", options }))).message).toContain(
      message,
    );
  }
  expect(await engine.command("bucket.names", undefined)).toEqual([Bucket]);
});

test("any value for any option is taken or explained", async () => {
  const { engine } = await startWithBucket();
  const attempt = async (option, value) => {
    const error = await engine
      .command("bucket.create", { bucket: "fuzz", options: { [option]: value } })
      .catch((e) => e);
    // An unforeseen error arrives as the cause.
    expect(error?.cause).toBeUndefined();
  };
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.keys(EVERY_OPTION)), fc.jsonValue({ maxDepth: 2 }), attempt),
    { seed: 1, numRuns: 1000 },
  );
});
