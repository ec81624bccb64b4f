import { PolicyStatement } from "aws-cdk-lib/aws-iam";
import { Code, Function as LambdaFunction, Runtime } from "aws-cdk-lib/aws-lambda";
import { Bucket, EventType } from "aws-cdk-lib/aws-s3";
import { LambdaDestination } from "aws-cdk-lib/aws-s3-notifications";
import { CfnIndex, CfnVectorBucket } from "aws-cdk-lib/aws-s3vectors";
import { App, Stack } from "aws-cdk-lib/core";

const MODEL = "amazon.titan-embed-text-v2:0";

const app = new App({ outdir: process.env.CDK_OUTDIR ?? "cdk.out" });
const stack = new Stack(app, "Library");

const uploads = new Bucket(stack, "Uploads", { enforceSSL: true });
const receipts = new Bucket(stack, "Receipts", { enforceSSL: true });
const pages = new CfnIndex(stack, "Pages", {
  vectorBucketArn: new CfnVectorBucket(stack, "Vectors").attrVectorBucketArn,
  dataType: "float32",
  dimension: 256,
  distanceMetric: "cosine",
});

const indexer = new LambdaFunction(stack, "Indexer", {
  runtime: Runtime.NODEJS_22_X,
  code: Code.fromAsset("lambda"),
  handler: "indexer.handler",
  environment: { RECEIPTS: receipts.bucketName, INDEX_ARN: pages.attrIndexArn, MODEL },
});
uploads.addEventNotification(EventType.OBJECT_CREATED, new LambdaDestination(indexer));

const grant = (action, resource) =>
  indexer.addToRolePolicy(new PolicyStatement({ actions: [action], resources: [resource] }));

uploads.grantRead(indexer);
receipts.grantPut(indexer);
grant("s3vectors:PutVectors", pages.attrIndexArn);
grant("bedrock:InvokeModel", `arn:aws:bedrock:${stack.region}::foundation-model/${MODEL}`);

app.synth();
