import { join } from "node:path";
import { S3Vectors } from "@aws-sdk/client-s3vectors";
import { expect, test } from "vitest";
import { failureOf, sharedServer, watchWarnings } from "./support.js";

const from = join(import.meta.dirname, "library.yaml");
const shown = "packages/core/test/stacks/library.yaml";
const { s3, app, vectors, config } = await sharedServer({ seed: from });
const Bucket = "library-scans-396e5c2153cb";
const thumbnail = { Bucket: "thumbnails-dev-123456789012", Key: "covers/a.png" };

test("a template is known by its Resources, and gives buckets and indexes their settings", async () => {
  const stack = s3.stack();
  expect([stack.name, stack.outputs]).toEqual(["library", { BucketName: Bucket }]);
  expect(s3.buckets()).toEqual([Bucket, thumbnail.Bucket]);
  expect(stack.bucket("Scans").name).toBe(Bucket);
  expect((await app.getBucketCors({ Bucket })).CORSRules).toEqual([
    {
      AllowedOrigins: ["https://a.example", "https://b.example"],
      AllowedMethods: ["PUT"],
      ExposeHeaders: ["ETag"],
      MaxAgeSeconds: 60,
    },
  ]);
  expect((await app.getBucketVersioning({ Bucket })).Status).toBeUndefined();
  expect(
    (await app.getBucketNotificationConfiguration({ Bucket })).LambdaFunctionConfigurations,
  ).toMatchObject([
    {
      LambdaFunctionArn: expect.stringMatching(
        /^arn:aws:lambda:us-east-1:123456789012:function:library-Reader-\w+:live$/,
      ),
      Events: ["s3:ObjectCreated:*"],
      Filter: { Key: { FilterRules: [{ Name: "Suffix", Value: ".pdf" }] } },
    },
  ]);
  expect((await failureOf(app.deleteObject(thumbnail))).hint).toContain('statement "KeepCovers"');
  expect(stack.index("Pages").stat()).toMatchObject({
    dimension: 4,
    metric: "euclidean",
    nonFilterable: ["text"],
  });
});

test("a function's environment has its globals, and the names of other services' resources", () => {
  const { vectorBucket, name } = s3.stack().index("Pages");
  expect(s3.stack().env("Reader")).toEqual({
    STAGE: "dev",
    LEVEL: "debug",
    SCANS: Bucket,
    PAGES: `arn:aws:s3vectors:us-east-1:123456789012:bucket/${vectorBucket}/index/${name}`,
    LOANS: "loans-dev",
    RETRIES: "3",
  });
});

test("a value that only a deployment knows is an error for whoever reads it, until it is supplied", () => {
  const warnings = watchWarnings();
  const reason =
    "Only a deployment gives Database.Endpoint.Address (AWS::RDS::DBInstance). " +
    'Supply it where the stack is seeded: stacks: [{ from, values: { "Database.Endpoint.Address": "..." } }].';
  const env = s3.stack().env("Cleaner");
  expect({ ...env }).toEqual({ STAGE: "dev", LEVEL: "info" });
  const message = `[bento] Cannot resolve ${shown}:98, at Resources.Cleaner.Properties.Environment.Variables.HOST. ${reason}`;
  expect(() => env.HOST).toThrow(message);
  expect(warnings).toEqual([message]);
  expect(() => s3.stack().outputs.Host).toThrow(`${shown}:105, at Outputs.Host. ${reason}`);
  s3.seed({ stacks: { from, values: { "Database.Endpoint.Address": "localhost" } } });
  expect(s3.stack().env("Cleaner").HOST).toBe("localhost");
});

test("a function acts with its policy templates and statements", async () => {
  const { PAGES: indexArn } = s3.stack().env("Reader");
  s3.stack().bucket("Scans").write("a.pdf", "Scan");
  s3.actAs("Reader");
  await app.getObject({ Bucket, Key: "a.pdf" }).then(({ Body }) => Body.transformToString());
  await app.putObject({ ...thumbnail, Body: "x" });
  await vectors.putVectors({ indexArn, vectors: [{ key: "a", data: { float32: [1, 0, 0, 0] } }] });
  expect((await failureOf(app.putObject({ Bucket, Key: "b.pdf", Body: "x" }))).hint).toBe(
    `s3:PutObject on arn:aws:s3:::${Bucket}/b.pdf was denied for the role "library/ReaderRole" of the function "library/Reader": none of its policies allows it. ` +
      `It has s3:PutObject only on arn:aws:s3:::${thumbnail.Bucket}, arn:aws:s3:::${thumbnail.Bucket}/*. Grant it that action on that resource.`,
  );
  expect((await failureOf(vectors.listVectors({ indexArn }))).name).toBe("AccessDeniedException");
});

test("a client in another region is told of the region option", async () => {
  const { vectorBucket: vectorBucketName, name: indexName } = s3.stack().index("Pages");
  s3.actAs("Reader");
  const input = { vectorBucketName, indexName, vectors: [{ key: "a", data: { float32: [1, 0, 0, 0] } }] };
  expect(
    (await failureOf(new S3Vectors({ ...config, region: "eu-west-1" }).putVectors(input))).hint,
  ).toContain(
    'its policies allow that only in us-east-1. If the stack is deployed to eu-west-1, set Bento\'s "region" option to that.',
  );
});

test("a function acts with its connectors and AWS's managed policies", async () => {
  s3.actAs("Cleaner");
  await app.listObjectsV2({ Bucket });
  await app.deleteObject({ ...thumbnail, Key: "old.png" });
  await failureOf(app.deleteObject({ Bucket, Key: "a.pdf" }));
});

test("parameters choose conditions and mappings, and a stack of another name stands beside the first", async () => {
  s3.seed({
    stacks: [{ from, name: "Live", parameters: { Stage: "prod", Origins: ["https://c.example"] } }],
  });
  expect(() => s3.stack()).toThrow(
    'There are several stacks: Live, library.\nName one, as in s3.stack("Live").',
  );
  const live = s3.stack("Live");
  expect(live.outputs.ArchiveName).toBe(live.bucket("Archive").name);
  expect((await app.getBucketVersioning({ Bucket: live.outputs.BucketName })).Status).toBe("Enabled");
  expect(live.index("Pages").stat().dimension).toBe(1024);
  expect(() => s3.actAs("Reader")).toThrow(
    'More than one function or role is named "Reader": Live/Reader, library/Reader.',
  );
  s3.actAs("Live/Reader");
  await failureOf(app.putObject({ Bucket: live.bucket("Thumbnails").name, Key: "a", Body: "x" }));
});

test("a seed fills a stack's bucket and index by their ids", () => {
  const Pages = { vectors: [{ key: "a", vector: [1, 0, 0, 0] }] };
  s3.seed({ stacks: from, buckets: { Scans: { objects: { "a.pdf": "Scan" } } } });
  s3.seed({ indexes: { Pages } });
  expect([s3.stack().bucket("Scans").list(), s3.stack().index("Pages").stat().count]).toEqual([["a.pdf"], 1]);
  expect(() => s3.seed({ buckets: { Scan: {} } })).toThrow(
    'buckets.Scan\n  The stack "library" has no bucket "Scan". Did you mean "Scans"?',
  );
  expect(() => s3.seed(from, { parameters: {} })).toThrow("Give { stacks: { from, parameters } }.");
});

test("a slip in a name or a parameter is explained", () => {
  const stack = s3.stack();
  expect(() => stack.bucket("Scan")).toThrow(
    'The stack "library" has no bucket "Scan". Did you mean "Scans"?\nUse one of: Scans, Thumbnails.',
  );
  expect(() => stack.bucket("Archive")).toThrow('no bucket "Archive"');
  expect(() => stack.index()).toThrow("stack.index()");
  expect(() => s3.stack("Library")).toThrow('There is no stack "Library". Did you mean "library"?');
  expect(() => s3.actAs("Raeder")).toThrow('no function or role "Raeder". Did you mean "Reader"?');
  const seedWith = (parameters) => () => s3.seed({ stacks: { from, parameters } });
  expect(seedWith({ stage: "dev" })).toThrow('The template has no parameter stage. Did you mean "Stage"?');
  expect(seedWith({ Stage: "qa" })).toThrow(
    'The parameter Stage does not allow "qa".\n  Give dev, test or prod.',
  );
  expect(seedWith({ Stage: "test" })).toThrow("exists with dimension 4, and the seed asks for 3");
});
