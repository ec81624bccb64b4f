import type { PolicyDocument, PolicyStatement } from "../api/options.js";

type Grant = [actions: string, resources?: string];

const LIST_BUCKETS: Grant = ["s3:ListAllMyBuckets s3:ListBucket s3:GetBucketLocation"];

/** What AWS's managed policies allow of the operations that Bento serves, by name. */
const GRANTS: Readonly<Record<string, Grant[]>> = {
  AdministratorAccess: [["*"]],
  PowerUserAccess: [["s3:* s3vectors:* bedrock:* sts:*"]],
  ReadOnlyAccess: [
    ["s3:Get* s3:List*"],
    ["s3vectors:GetIndex s3vectors:GetVectorBucket s3vectors:GetVectorBucketPolicy s3vectors:GetVectors"],
    ["s3vectors:ListIndexes s3vectors:ListVectorBuckets s3vectors:ListVectors s3vectors:QueryVectors"],
  ],
  ViewOnlyAccess: [["s3:ListAllMyBuckets s3:ListBucket"]],
  AmazonS3FullAccess: [["s3:*"]],
  AmazonS3ReadOnlyAccess: [["s3:Get* s3:List* s3:Describe*"]],
  AmazonBedrockFullAccess: [["bedrock:*"]],
  AmazonBedrockLimitedAccess: [
    ["bedrock:CallWithBearerToken bedrock:InvokeModel bedrock:InvokeModelWithResponseStream"],
  ],
  AWSLambdaExecute: [["s3:GetObject s3:PutObject", "arn:aws:s3:::*"]],
  AWSGlueServiceRole: [
    LIST_BUCKETS,
    ["s3:GetBucketAcl"],
    ["s3:CreateBucket", "arn:aws:s3:::aws-glue-*"],
    ["s3:GetObject s3:PutObject s3:DeleteObject", "arn:aws:s3:::aws-glue-*/* arn:aws:s3:::*/*aws-glue-*/*"],
    ["s3:GetObject", "arn:aws:s3:::crawler-public* arn:aws:s3:::aws-glue-*"],
  ],
  AmazonTranscribeFullAccess: [["s3:GetObject", "arn:aws:s3:::*transcribe*"]],
  ComprehendFullAccess: [LIST_BUCKETS],
  TranslateFullAccess: [LIST_BUCKETS],
};

/** The usual policies of a function or a task that allow none of those operations. */
const UNRELATED = new RegExp(
  `^(${[
    "AWSLambda\\w*(ExecutionRole|ExecutionRolePolicy|Role|Access)",
    "AWSX[Rr]ay\\w+",
    "CloudWatch(Logs(Full|ReadOnly)Access|AgentServerPolicy|LambdaInsightsExecutionRolePolicy)",
    "Amazon(SQS|SNS|SES|Textract|Rekognition|Polly|Kinesis)(Full|ReadOnly)Access",
    "AmazonDynamoDB(Full|ReadOnly)Access",
    "AWSStepFunctions(Full|ReadOnly)Access",
    "AmazonBedrockReadOnly",
    "AmazonECSTaskExecutionRolePolicy",
    "AmazonSSMManagedInstanceCore",
    "AmazonS3ObjectLambdaExecutionRolePolicy",
  ].join("|")})$`,
);

/** Undefined for a policy that is not AWS's, or that Bento does not know. */
export function awsManagedPolicy(arn: string): PolicyDocument | undefined {
  const name = /^arn:[\w-]+:iam::aws:policy\/(?:.*\/)?([^/]+)$/.exec(arn)?.[1] ?? "";
  const grants = Object.hasOwn(GRANTS, name) ? GRANTS[name] : undefined;
  if (!grants && !UNRELATED.test(name)) return undefined;
  const Statement = (grants ?? []).map(
    ([actions, resources = "*"]): PolicyStatement => ({
      Effect: "Allow",
      Action: actions.split(" "),
      Resource: resources.split(" "),
    }),
  );
  return { Version: "2012-10-17", Statement };
}
