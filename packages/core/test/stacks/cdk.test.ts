import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { S3Vectors } from "@aws-sdk/client-s3vectors";
import { ManagedPolicy, PolicyStatement } from "aws-cdk-lib/aws-iam";
import { Code, Function as LambdaFunction, Runtime } from "aws-cdk-lib/aws-lambda";
import { Bucket, BucketEncryption, EventType, HttpMethods } from "aws-cdk-lib/aws-s3";
import { LambdaDestination, SqsDestination } from "aws-cdk-lib/aws-s3-notifications";
import { CfnIndex, CfnVectorBucket } from "aws-cdk-lib/aws-s3vectors";
import { Queue } from "aws-cdk-lib/aws-sqs";
import { App, CfnOutput, Duration, NestedStack, RemovalPolicy, Stack, Stage } from "aws-cdk-lib/core";
import { Construct } from "constructs";
import { afterAll, expect, test } from "vitest";
import { failureOf, sharedServer, watchWarnings } from "./support.js";

const outdir = mkdtempSync(join(tmpdir(), "bento-cdk-"));
afterAll(() => rmSync(outdir, { recursive: true }));

// CDK's own check of its templates takes seconds.
process.env.CDK_VALIDATION = "false";
const cdk = new App({ outdir });
const env = { account: "111122223333", region: "eu-west-1" };
const lambda = (scope, id, environment) =>
  new LambdaFunction(scope, id, {
    runtime: Runtime.NODEJS_22_X,
    handler: "index.handler",
    code: Code.fromInline("0"),
    environment,
  });

const data = new Stack(cdk, "Data", { env, stackName: "shop-data", crossRegionReferences: true });
const scans = new Bucket(new NestedStack(data, "Storage"), "Scans", {
  versioned: true,
  enforceSSL: true,
  encryption: BucketEncryption.KMS,
  removalPolicy: RemovalPolicy.DESTROY,
  cors: [{ allowedOrigins: ["https://shop.example"], allowedMethods: [HttpMethods.PUT] }],
  lifecycleRules: [{ prefix: "tmp/", expiration: Duration.days(1) }],
});
// The same logical id as the one above, in another nested stack.
new Bucket(new NestedStack(data, "Backup"), "Scans");
const search = new Construct(data, "Search");
const pages = new CfnIndex(search, "Pages", {
  vectorBucketArn: new CfnVectorBucket(search, "Vectors", { vectorBucketName: "search" }).attrVectorBucketArn,
  indexName: "pages",
  dataType: "float32",
  dimension: 2,
  distanceMetric: "cosine",
});
new CfnOutput(data, "BucketName", { value: scans.bucketName });

const compute = new Stack(cdk, "Compute", { env });
const inbox = new Bucket(compute, "Inbox", {
  autoDeleteObjects: true,
  removalPolicy: RemovalPolicy.DESTROY,
  eventBridgeEnabled: true,
});
const reader = lambda(compute, "Reader", {
  SCANS: scans.bucketName,
  PAGES: pages.attrIndexArn,
  ACCOUNT: compute.account,
});
scans.grantRead(reader);
inbox.grantPut(reader, "done/*");
const written = compute.formatArn({
  service: "s3vectors",
  resource: "bucket",
  resourceName: "search/index/pages",
});
reader.role.addManagedPolicy(
  new ManagedPolicy(compute, "Searching", {
    statements: [new PolicyStatement({ actions: ["s3vectors:ListVectors"], resources: [written] })],
  }),
);
inbox.addEventNotification(EventType.OBJECT_CREATED, new LambdaDestination(reader), { prefix: "new/" });
inbox.addEventNotification(
  EventType.OBJECT_REMOVED,
  new SqsDestination(new Queue(compute, "Removals", { queueName: "removals" })),
);

const edge = new Stack(cdk, "Edge", { env: { ...env, region: "us-east-2" }, crossRegionReferences: true });
lambda(edge, "Viewer", { PAGES: pages.attrIndexArn });

for (const stage of ["Dev", "Prod"]) new Bucket(new Stack(new Stage(cdk, stage), "Site"), "Assets");
const assembly = cdk.synth();

const { s3, app, config } = await sharedServer();

test("an assembly gives every stack, nested or in a stage, with no warning", async () => {
  const warnings = watchWarnings();
  s3.seed({ stacks: outdir });
  expect(warnings).toEqual([]);
  expect(() => s3.stack()).toThrow("There are several stacks: Compute, Data, Dev/Site, Edge, Prod/Site.");
  const stack = s3.stack("Data");
  const Bucket = stack.bucket("Storage/Scans").name;
  expect([stack.name, stack.outputs.BucketName]).toEqual(["shop-data", Bucket]);
  expect(s3.stack("shop-data").bucket("Data/Storage/Scans/Resource").name).toBe(Bucket);
  expect(stack.bucket("Backup/Scans").name).not.toBe(Bucket);
  expect(() => stack.bucket("Scans")).toThrow("Data/Backup/Scans, Data/Storage/Scans.\nGive its whole path.");
  expect(stack.index("Pages").stat().dimension).toBe(2);
  expect(s3.stack("Dev/Site").bucket("Assets").name).toMatch(/^dev-site-assets\w{8}-\w{12}$/);
  expect((await app.getBucketLocation({ Bucket })).LocationConstraint).toBe("eu-west-1");
  expect((await app.getBucketCors({ Bucket })).CORSRules[0].AllowedOrigins).toEqual(["https://shop.example"]);
  expect(await app.putObject({ Bucket, Key: "tmp/a", Body: "a" })).toMatchObject({
    ServerSideEncryption: "aws:kms",
    VersionId: expect.any(String),
    Expiration: expect.stringContaining("expiry-date"),
  });
  expect(
    await app.getBucketNotificationConfiguration({ Bucket: s3.stack("Compute").bucket("Inbox").name }),
  ).toMatchObject({
    LambdaFunctionConfigurations: [{ Filter: { Key: { FilterRules: [{ Name: "Prefix", Value: "new/" }] } } }],
    QueueConfigurations: [
      { QueueArn: "arn:aws:sqs:eu-west-1:123456789012:removals", Events: ["s3:ObjectRemoved:*"] },
    ],
    EventBridgeConfiguration: {},
  });
});

test("a function has its grants across stacks, in Bento's account and in either region", async () => {
  s3.seed({ stacks: outdir });
  const { SCANS, PAGES, ACCOUNT } = s3.stack("Compute").env("Reader");
  expect([PAGES, ACCOUNT]).toEqual([
    "arn:aws:s3vectors:eu-west-1:123456789012:bucket/search/index/pages",
    "123456789012",
  ]);
  expect(s3.stack("Edge").env("Viewer")).toEqual({ PAGES });
  const Bucket = s3.stack("Compute").bucket("Inbox").name;
  s3.actAs("Reader");
  await app.listObjectsV2({ Bucket: SCANS });
  await app.putObject({ Bucket, Key: "done/a", Body: "a" });
  for (const region of ["us-east-1", "eu-west-1"])
    await new S3Vectors({ ...config, region }).listVectors({
      vectorBucketName: "search",
      indexName: "pages",
    });
  await new S3Vectors(config).listVectors({ indexArn: PAGES.replace("123456789012", env.account) });
  await failureOf(app.putObject({ Bucket, Key: "new/a", Body: "a" }));
  expect((await failureOf(app.deleteObject({ Bucket: SCANS, Key: "a" }))).hint).toBe(
    `s3:DeleteObject on arn:aws:s3:::${SCANS}/a was denied for the role "Compute/Reader/ServiceRole" of the function "Compute/Reader": none of its policies allows it. Grant it that action on that resource.`,
  );
});

test("only picks stacks or stages, and the others still lend their exports", () => {
  s3.seed({ stacks: { from: outdir, only: ["Compute", "Dev"] } });
  expect(s3.buckets()).toEqual([expect.stringMatching(/^compute-inbox/), expect.stringMatching(/^dev-site/)]);
  expect(s3.stack("Compute").env("Reader").SCANS).toMatch(/^shop-data-storage/);
  expect(() => s3.seed({ stacks: { from: outdir, only: "Compte" } })).toThrow(
    'no stack or stage "Compte". Did you mean "Compute"?',
  );
});

test("a template without its assembly is searched by the start of its logical ids", () => {
  s3.seed({ stacks: { template: assembly.getStackByName("Compute").template } });
  expect(s3.stack().bucket("Inbox").name).toMatch(/^stack-inbox/);
});

test("a plain folder stays a bucket, with a warning", () => {
  const warnings = watchWarnings();
  s3.seed(join(outdir, "assembly-Dev"));
  expect(s3.buckets()).toEqual(["assembly-dev"]);
  s3.seed(join(outdir, "assembly-Prod", "manifest.json"));
  expect(s3.stack().name).toBe("Prod-Site");
  expect(warnings).toEqual([
    expect.stringMatching(/became a bucket\. To seed its stacks, give { stacks: ".*assembly-Dev" }\.$/),
  ]);
});
