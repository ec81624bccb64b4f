// biome-ignore-all lint/suspicious/noTemplateCurlyInString: This is the syntax of Fn::Sub.
import { join } from "node:path";
import { startServer } from "@bento/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fuzzRun } from "../support/fuzz.js";
import { allow, failureOf, folderWith, sharedServer, watchWarnings } from "./support.js";

const { s3, app, vectors } = await sharedServer();
const bucket = (Properties) => ({ Type: "AWS::S3::Bucket", Properties });
const role = (Properties) => ({ Type: "AWS::IAM::Role", Properties });
const inline = (PolicyDocument) => ({ Policies: [{ PolicyName: "Own", PolicyDocument }] });
const seedResources = (Resources, more) => s3.seed({ stacks: { template: { Resources, ...more } } });
const seedFile = (files, more) =>
  s3.seed({ stacks: { from: join(folderWith(files), Object.keys(files)[0]), ...more } });
const Bucket = "files";
const files = bucket({ BucketName: Bucket });

describe("intrinsic functions", () => {
  const cases = [
    [
      "!Sub '${AWS::Partition}:${AWS::Region}:${AWS::AccountId}:${AWS::StackName}:${AWS::URLSuffix}'",
      "aws:us-east-1:123456789012:values:amazonaws.com",
    ],
    ["!Sub ['${A}-${Name}-${!Literal}', { A: !Ref Count }]", "3-shop-${Literal}"],
    ["!Join ['-', [a, !Ref AWS::NoValue, !Select [1, !Ref List], 007]]", "a-y-007"],
    ["!Select [0, [first, !Ref Missing]]", "first"],
    ["!Select [2, !Split [':', !GetAtt [Files, Arn]]]", "s3"],
    ["{ 'Fn::GetAtt': Files.RegionalDomainName }", "files.s3.us-east-1.amazonaws.com"],
    ["!FindInMap [Sizes, !Ref Name, Large]", "10"],
    ["!FindInMap [Sizes, other, Large, { DefaultValue: none }]", "none"],
    ["!If [Either, yes, no]", "yes"],
    ["!If [Both, yes, no]", "no"],
    ["!Base64 hello", "aGVsbG8="],
    ["!Select [1, !GetAZs '']", "us-east-1b"],
    ["!Join [' ', !Cidr [10.0.0.0/16, 2, 8]]", "10.0.0.0/24 10.0.1.0/24"],
    ["{ 'Fn::Length': !Ref List }", "2"],
    ["{ 'Fn::ToJsonString': { name: !Ref Name } }", '{"name":"shop"}'],
    ["!Ref Jobs", "https://sqs.us-east-1.amazonaws.com/123456789012/jobs"],
    ["!Sub '{{resolve:ssm:/${Name}/bucket}}'", "files"],
    ["!Ref FromSsm", "files"],
    ["!Sub '${Secret}/{{resolve:secretsmanager:db}}'", "given/hunter2"],
    ["!ImportValue Shared", "imported"],
    ["!Ref LoopUS1", "loop-us-1"],
  ];
  const template = `
Parameters:
  Name: { Type: String, Default: shop }
  Count: { Type: Number, Default: 3 }
  List: { Type: CommaDelimitedList, Default: "x, y" }
  Missing: { Type: String }
  FromSsm: { Type: "AWS::SSM::Parameter::Value<String>", Default: /shop/bucket }
Mappings: { Sizes: { shop: { Large: 10 } } }
Conditions:
  Three: !Equals [!Ref Count, "3"]
  Either: !Or [!Equals [!Ref Missing, a], !Condition Three]
  Both: !And [!Equals [!Ref Missing, a], !Not [{ Condition: Three }]]
Resources:
  Files: { Type: AWS::S3::Bucket, Properties: { BucketName: first, BucketName: files } }
  Jobs: { Type: AWS::SQS::Queue, Properties: { QueueName: jobs } }
  Secret: { Type: Custom::Secret }
  Setting: { Type: AWS::SSM::Parameter, Properties: { Name: /shop/bucket, Value: !Ref Files } }
  Fn::ForEach::Loop:
    - Id
    - [US-1]
    - Loop&{Id}: { Type: AWS::DynamoDB::Table, Properties: { TableName: !Join ["-", [loop, us, !Select [1, !Split ["-", !Ref Id]]]] } }
Outputs:
${cases.map(([value], index) => `  Case${index}:\n    Value: ${value}`).join("\n")}`;

  test("give what CloudFormation gives", () => {
    const values = { Secret: "given", "{{resolve:secretsmanager:db}}": "hunter2" };
    seedFile(
      { "values.yaml": template.replaceAll("\n", "\r\n") },
      { values, imports: { Shared: "imported" } },
    );
    expect(cases.map(([value], index) => [value, s3.stack().outputs[`Case${index}`]])).toEqual(cases);
  });

  test.for([
    [
      { Ref: "Stage" },
      'The parameter Stage has no default.\n  Supply it where the stack is seeded: stacks: [{ from, parameters: { Stage: "..." } }].',
    ],
    [{ Ref: "Stag" }, 'There is no parameter or resource Stag. Did you mean "Stage"?'],
    [
      { "Fn::ImportValue": "core-Name" },
      'No seeded stack exports "core-Name".\n  Supply it where the stack is seeded: stacks: [{ from, imports: { "core-Name": "..." } }].',
    ],
    [
      { "Fn::GetAtt": ["Namer", "Name"] },
      'Only a deployment gives Namer.Name (Custom::Namer).\n  Supply it where the stack is seeded: stacks: [{ from, values: { "Namer.Name": "..." } }].',
    ],
    ["{{resolve:ssm:/name}}", 'values: { "{{resolve:ssm:/name}}": "..." }'],
    [
      { "Fn::FindInMap": ["Names", { Ref: "AWS::Region" }, "Name"] },
      'Mappings.Names has no key "us-east-1".\n  Set Bento\'s "region" option to one of: eu-west-1.',
    ],
    [{ "Fn::Sub": "${Files}-again" }, "Files.BucketName depends on itself."],
    [{ "Fn::Join": "a" }, "Fn::Join takes a list of 2."],
    [{ "Fn::Transform": { Name: "Upper" } }, "The macro Upper is not supported."],
    [["a"], "Found a list where text is needed."],
  ])("a bucket name of %j names the resource, the property and the fix", ([BucketName, message]) => {
    const more = {
      Parameters: { Stage: { Type: "String" } },
      Mappings: { Names: { "eu-west-1": { Name: "a" } } },
    };
    const seed = () =>
      seedResources(
        { Other: bucket(), Files: bucket({ BucketName }), Namer: { Type: "Custom::Namer" } },
        more,
      );
    expect(seed).toThrow("stacks.template.Resources.Files.Properties.BucketName\n");
    expect(seed).toThrow(message);
    expect(s3.buckets()).toEqual([]);
  });

  test("any nesting of them ends in a value or a message", () => {
    const names = [
      "Ref",
      "GetAtt",
      "Sub",
      "Join",
      "Split",
      "Select",
      "FindInMap",
      "If",
      "Equals",
      "Not",
      "And",
      "Cidr",
      "Length",
      "Transform",
      "ImportValue",
      "GetStackOutput",
      "ForEach::A",
    ];
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(
          "A",
          "A.Arn",
          "${A}",
          "${B.Outputs.C}",
          "AWS::NoValue",
          "__proto__",
          "constructor",
          "",
          0,
          1,
          true,
          null,
        ),
        fc.array(tie("value"), { maxLength: 3 }),
        fc
          .tuple(fc.constantFrom(...names), tie("value"))
          .map(([name, each]) => ({ [name === "Ref" ? name : `Fn::${name}`]: each })),
      ),
    }));
    const property = fc.constantFrom(
      "BucketName",
      "Tags",
      "CorsConfiguration",
      "LifecycleConfiguration",
      "NotificationConfiguration",
    );
    watchWarnings();
    fc.assert(
      fc.property(property, value, value, (name, a, b) => {
        s3.reset();
        const Statement = [a, { Effect: "Allow", Action: "s3:*", Resource: a }];
        const Resources = {
          A: bucket({ [name]: a }),
          B: {
            Type: "AWS::Serverless::Function",
            Properties: { Policies: [b, { Statement }], Environment: a, Events: b },
          },
          C: role({ Policies: b, Tags: a, ManagedPolicyArns: a, AssumeRolePolicyDocument: { Statement } }),
          D: { Type: "AWS::IAM::Policy", Condition: "A", Properties: a },
          E: { Type: "AWS::S3::BucketPolicy", Properties: { Bucket: { Ref: "A" }, PolicyDocument: b } },
        };
        for (const left of [[], ["A", "E"]]) {
          try {
            const chosen = Object.entries(Resources).filter(([id]) => !left.includes(id));
            seedResources(Object.fromEntries(chosen), {
              Conditions: { A: b },
              Outputs: { C: { Value: a, Export: { Name: b } } },
            });
          } catch (error) {
            expect(error.message).toMatch(/^\[bento\] Cannot seed the manifest/);
          }
        }
      }),
      fuzzRun(16, 60),
    );
  });
});

describe("buckets", () => {
  test("every setting is applied", async () => {
    const warnings = watchWarnings();
    const filter = { Prefix: "logs/", TagFilters: [{ Key: "kind", Value: "log" }] };
    const Destination = { BucketArn: { "Fn::GetAtt": "Logs.Arn" }, Format: "CSV" };
    seedResources({
      Key: { Type: "AWS::KMS::Key" },
      Topic: { Type: "AWS::SNS::Topic", Properties: { TopicName: "news" } },
      Logs: bucket({
        BucketName: "logs",
        AccessControl: "LogDeliveryWrite",
        OwnershipControls: { Rules: [{ ObjectOwnership: "ObjectWriter" }] },
      }),
      Files: bucket({
        BucketName: Bucket,
        AbacStatus: "Enabled",
        AccessControl: "Private",
        AccelerateConfiguration: { AccelerationStatus: "Enabled" },
        BucketEncryption: {
          ServerSideEncryptionConfiguration: [
            {
              BucketKeyEnabled: true,
              ServerSideEncryptionByDefault: {
                SSEAlgorithm: "aws:kms",
                KMSMasterKeyID: { "Fn::GetAtt": "Key.Arn" },
              },
            },
          ],
        },
        LifecycleConfiguration: {
          Rules: [
            {
              Status: "Enabled",
              ExpirationInDays: "400",
              Transition: { StorageClass: "Glacier", TransitionInDays: 30 },
              ...filter,
            },
            {
              Id: "old",
              Status: "Enabled",
              NoncurrentVersionExpirationInDays: 7,
              AbortIncompleteMultipartUpload: { DaysAfterInitiation: 1 },
            },
          ],
        },
        NotificationConfiguration: {
          TopicConfigurations: [{ Event: "s3:ObjectRemoved:*", Topic: { Ref: "Topic" } }],
          EventBridgeConfiguration: { EventBridgeEnabled: true },
        },
        ObjectLockEnabled: true,
        ObjectLockConfiguration: {
          ObjectLockEnabled: "Enabled",
          Rule: { DefaultRetention: { Mode: "GOVERNANCE", Days: 1 } },
        },
        PublicAccessBlockConfiguration: { BlockPublicAcls: true },
        Tags: [{ Key: "team", Value: 7 }],
        LoggingConfiguration: { DestinationBucketName: { Ref: "Logs" } },
        WebsiteConfiguration: {
          IndexDocument: "index.html",
          RoutingRules: [{ RedirectRule: { HostName: "a.example" } }],
        },
        ReplicationConfiguration: {
          Role: "arn:aws:iam::123456789012:role/copy",
          Rules: [{ Status: "Enabled", Prefix: "", Destination: { Bucket: "arn:aws:s3:::far" } }],
        },
        MetricsConfigurations: [{ Id: "m", ...filter }],
        AnalyticsConfigurations: [
          { Id: "a", StorageClassAnalysis: { DataExport: { OutputSchemaVersion: "V_1", Destination } } },
        ],
        InventoryConfigurations: [
          { Id: "i", Enabled: true, IncludedObjectVersions: "All", ScheduleFrequency: "Daily", Destination },
        ],
        IntelligentTieringConfigurations: [
          { Id: "t", Status: "Enabled", Tierings: [{ AccessTier: "ARCHIVE_ACCESS", Days: 90 }] },
        ],
      }),
    });
    const And = { Prefix: "logs/", Tags: filter.TagFilters };
    const expected = {
      getBucketAbac: { AbacStatus: { Status: "Enabled" } },
      getBucketAccelerateConfiguration: { Status: "Enabled" },
      getBucketLifecycleConfiguration: {
        Rules: [
          {
            ID: "rule-1",
            Filter: { And },
            Expiration: { Days: 400 },
            Transitions: [{ Days: 30, StorageClass: "GLACIER" }],
          },
          {
            ID: "old",
            NoncurrentVersionExpiration: { NoncurrentDays: 7 },
            AbortIncompleteMultipartUpload: { DaysAfterInitiation: 1 },
          },
        ],
      },
      getBucketNotificationConfiguration: {
        TopicConfigurations: [{ TopicArn: "arn:aws:sns:us-east-1:123456789012:news" }],
        EventBridgeConfiguration: {},
      },
      getObjectLockConfiguration: { ObjectLockConfiguration: { Rule: { DefaultRetention: { Days: 1 } } } },
      getPublicAccessBlock: {
        PublicAccessBlockConfiguration: { BlockPublicAcls: true, BlockPublicPolicy: false },
      },
      getBucketTagging: { TagSet: [{ Key: "team", Value: "7" }] },
      getBucketLogging: { LoggingEnabled: { TargetBucket: "logs" } },
      getBucketWebsite: {
        IndexDocument: { Suffix: "index.html" },
        RoutingRules: [{ Redirect: { HostName: "a.example" } }],
      },
      getBucketReplication: {
        ReplicationConfiguration: { Rules: [{ Destination: { Bucket: "arn:aws:s3:::far" } }] },
      },
      listBucketMetricsConfigurations: { MetricsConfigurationList: [{ Filter: { And } }] },
      listBucketAnalyticsConfigurations: { AnalyticsConfigurationList: [{ Id: "a" }] },
      listBucketInventoryConfigurations: {
        InventoryConfigurationList: [{ Schedule: { Frequency: "Daily" } }],
      },
      listBucketIntelligentTieringConfigurations: {
        IntelligentTieringConfigurationList: [{ Tierings: [{ Days: 90 }] }],
      },
    };
    for (const [operation, output] of Object.entries(expected))
      expect(await app[operation]({ Bucket })).toMatchObject(output);
    expect((await app.putObject({ Bucket, Key: "a", Body: "a" })).SSEKMSKeyId).toMatch(
      /^arn:aws:kms:us-east-1:123456789012:key\/[\da-f-]{36}$/,
    );
    expect((await app.getBucketAcl({ Bucket: "logs" })).Grants.length).toBeGreaterThan(1);
    expect(warnings).toEqual([]);
  });

  test("a property that cannot be applied gets a warning, and the rest are applied", async () => {
    const warnings = watchWarnings();
    seedFile({
      "app.yaml": `Resources:
  Files:
    Type: AWS::S3::Bucket
    Properties:
      BucketName: files
      MetadataTableConfiguration: {}
      CorsConfig: {}
      VersioningConfiguration: { Status: Enabled, MfaDelete: Enabled }
      LoggingConfiguration: { DestinationBucketName: !ImportValue Logs }
  Policy: { Type: AWS::S3::BucketPolicy, Properties: { Bucket: theirs } }`,
    });
    expect(
      warnings.map((warning) => warning.replace(/^.*app.yaml:/, "").replace(/ Supply it.*/, "")),
    ).toEqual([
      "8, at Resources.Files.Properties.VersioningConfiguration.MfaDelete: This property is not applied to the bucket. Bento does not support it.",
      '9, at Resources.Files.Properties.LoggingConfiguration: This property is not applied to the bucket. No seeded stack exports "Logs".',
      "6, at Resources.Files.Properties.MetadataTableConfiguration: This property is not applied to the bucket. Bento does not support it.",
      '7, at Resources.Files.Properties.CorsConfig: This property is not applied to the bucket. Bento does not support it. Did you mean "CorsConfiguration"?',
      '10, at Resources.Policy: This is not applied, since its bucket is not seeded. If the tests need it, add buckets: { "theirs": {} } to the same seed.',
    ]);
    expect((await app.getBucketVersioning({ Bucket })).Status).toBe("Enabled");
  });

  test("what AWS would not deploy is an error", () => {
    expect(() => seedResources({ Files: bucket({ BucketName: "Files" }) })).toThrow(
      "AWS would reject this with InvalidBucketName",
    );
    const PolicyDocument = allow("s3:GetObject", "arn:aws:s3:::files/*", { Principal: "*" });
    const Policy = { Type: "AWS::S3::BucketPolicy", Properties: { Bucket, PolicyDocument } };
    expect(() => seedResources({ files, Policy })).toThrow(
      /Resources.Policy\n.*AccessDenied.*\n.*blocks public policies/,
    );
    expect(() => seedResources({ A: files, B: files })).toThrow('"files" is also the name of stack/A.');
  });

  test("generated names are valid however long the ids are, and differ", () => {
    const long = "A".repeat(200);
    const Resources = {
      [`${long}1`]: bucket(),
      [`${long}2`]: bucket(),
      V: { Type: "AWS::S3Vectors::VectorBucket" },
    };
    s3.seed({ stacks: { name: `X--${long.slice(80)}`, template: { Resources } } });
    expect(s3.buckets()).toEqual([
      expect.stringMatching(/^x-a+-a+-\w{12}$/),
      expect.stringMatching(/^[a-z0-9-]{60,63}$/),
    ]);
  });

  test("a manifest adds objects, and a stack that is seeded again keeps them and drops the settings it lost", async () => {
    const CorsConfiguration = { CorsRules: [{ AllowedOrigins: ["*"], AllowedMethods: ["GET"] }] };
    const template = { Resources: { Files: bucket({ BucketName: Bucket, CorsConfiguration }) } };
    s3.seed({ stacks: { template }, buckets: { files: { objects: { a: "A" } } } });
    await app.getBucketCors({ Bucket });
    seedResources({ Files: files });
    expect((await failureOf(app.getBucketCors({ Bucket }))).name).toBe("NoSuchCORSConfiguration");
    expect(s3.stack().bucket("Files").text("a")).toBe("A");
  });
});

describe("vector buckets", () => {
  const index = (more) => ({
    Type: "AWS::S3Vectors::Index",
    Properties: {
      VectorBucketName: "media",
      IndexName: "pages",
      DataType: "float32",
      Dimension: 2,
      DistanceMetric: "cosine",
      ...more,
    },
  });

  test("have their policy, tags and encryption", async () => {
    const Policy = {
      Statement: {
        Effect: "Deny",
        Principal: "*",
        Action: "s3vectors:DeleteIndex",
        Resource: { Ref: "Pages" },
      },
    };
    const EncryptionConfiguration = { SseType: "aws:kms", KmsKeyArn: { "Fn::GetAtt": "Key.Arn" } };
    seedResources({
      Key: { Type: "AWS::KMS::Key" },
      Policy: {
        Type: "AWS::S3Vectors::VectorBucketPolicy",
        Properties: { VectorBucketArn: { "Fn::GetAtt": "Media.VectorBucketArn" }, Policy },
      },
      Pages: index({ Tags: [{ Key: "team", Value: "search" }] }),
      Media: {
        Type: "AWS::S3Vectors::VectorBucket",
        Properties: { VectorBucketName: "media", EncryptionConfiguration },
      },
    });
    const pages = { vectorBucketName: "media", indexName: "pages" };
    const { indexArn, encryptionConfiguration } = (await vectors.getIndex(pages)).index;
    expect(encryptionConfiguration.sseType).toBe("aws:kms");
    expect((await vectors.listTagsForResource({ resourceArn: indexArn })).tags).toEqual({ team: "search" });
    expect((await failureOf(vectors.deleteIndex(pages))).name).toBe("AccessDeniedException");
  });

  test.for([
    [
      { Dimension: 5000 },
      'Properties.Dimension\n  AWS does not accept "5000".\n  Give a whole number from 1 to 4096.',
    ],
    [{ DistanceMetric: "dot" }, "Give cosine or euclidean."],
    [{ DataType: undefined }, "The property DataType is missing."],
    [{ VectorBucketName: { Ref: "Media" } }, "Give it as VectorBucketArn."],
  ])("an index with %j is an error", ([more, message]) => {
    expect(() =>
      seedResources({ Media: { Type: "AWS::S3Vectors::VectorBucket" }, Pages: index(more) }),
    ).toThrow(message);
  });
});

describe("several stacks", () => {
  const storage = `Parameters: { Prefix: { Type: String } }
Resources: { Files: { Type: AWS::S3::Bucket, Properties: { BucketName: !Sub "\${Prefix}-files" } } }
Outputs: { Name: { Value: !Ref Files, Export: { Name: !Sub "\${Prefix}-name" } } }`;
  const user = {
    Resources: {
      Fn: {
        Type: "AWS::Lambda::Function",
        Properties: { Environment: { Variables: { B: { "Fn::ImportValue": "shop-name" } } } },
      },
    },
  };

  test("share exports, in any order and across seeds", () => {
    const folder = folderWith({ "storage.yml": storage, "user.template": user });
    const exporter = { from: join(folder, "storage.yml"), parameters: { Prefix: "shop" } };
    s3.seed({ stacks: [join(folder, "user.template"), exporter] });
    expect(s3.stack("user").env("Fn")).toEqual({ B: "shop-files" });
    s3.seed({ stacks: { template: user, name: "later" } });
    expect(s3.stack("later").env("Fn")).toEqual({ B: "shop-files" });
    expect(() => s3.seed({ stacks: [exporter, exporter] })).toThrow('Two stacks are named "storage".');
  });

  test("nest by local path, and take included files", () => {
    const warnings = watchWarnings();
    seedFile({
      "root.yaml": `Resources:
  Storage: { Type: AWS::Serverless::Application, Properties: { Location: parts/storage.yaml, Parameters: { Prefix: inner } } }
  Far: { Type: AWS::CloudFormation::Stack, Properties: { TemplateURL: "https://templates.example/far.yaml" } }
  Fn::Transform: { Name: AWS::Include, Parameters: { Location: parts/more.yaml } }
Outputs: { Name: { Value: !GetAtt Storage.Outputs.Name } }`,
      "parts/storage.yaml": storage,
      "parts/more.yaml": "More: { Type: AWS::S3::Bucket, Properties: { BucketName: more } }",
    });
    const stack = s3.stack();
    const names = [
      stack.outputs.Name,
      stack.bucket("Storage/Files").name,
      s3.stack("Storage").bucket("Files").name,
    ];
    expect([...names, stack.bucket("More").name]).toEqual([
      "inner-files",
      "inner-files",
      "inner-files",
      "more",
    ]);
    expect(warnings).toEqual([expect.stringContaining("at Resources.Far: This nested stack is left out")]);
    const loop =
      "Resources: { Again: { Type: AWS::CloudFormation::Stack, Properties: { TemplateURL: loop.yaml } } }";
    expect(() => seedFile({ "loop.yaml": loop })).toThrow("This stack is nested in itself.");
  });
});

describe("roles", () => {
  const list = () => app.listObjectsV2({ Bucket });
  const put = () => app.putObject({ Bucket, Key: "a", Body: "a" });
  const remove = () => app.deleteObject({ Bucket, Key: "a" });
  const policy = (Type, action, more) => ({
    Type: `AWS::IAM::${Type}`,
    Properties: { PolicyDocument: allow(action, "*"), ...more },
  });

  test("gather attached and managed policies, within their boundary", async () => {
    seedResources({
      files,
      Worker: role({
        Path: "/jobs/",
        ManagedPolicyArns: [{ Ref: "Lister" }],
        PermissionsBoundary: { Ref: "Boundary" },
      }),
      Lister: policy("ManagedPolicy", "s3:ListBucket"),
      Boundary: policy("ManagedPolicy", ["s3:List*", "s3:Put*"]),
      Writer: policy("Policy", "s3:PutObject", { Roles: [{ Ref: "Worker" }] }),
      Remover: policy("RolePolicy", "s3:DeleteObject", { RoleName: { Ref: "Worker" } }),
    });
    s3.actAs("Worker");
    await list();
    await put();
    expect(await failureOf(remove())).toMatchObject({
      message: expect.stringMatching(
        /assumed-role\/stack-Worker-\w+\/bento .* because no permissions boundary allows/,
      ),
      hint: expect.stringContaining("its permissions boundary does not allow it."),
    });
  });

  test("a grant that cannot be read matters only to a request that is denied", async () => {
    const warnings = watchWarnings();
    const ManagedPolicyArns = [
      "arn:aws:iam::aws:policy/service-role/AWSLambdaBasicExecutionRole",
      "arn:aws:iam::123456789012:policy/Shared",
    ];
    const granted = inline(allow("s3:PutObject", ["arn:aws:s3:::files/*", { "Fn::ImportValue": "Other" }]));
    seedResources({
      files,
      Worker: role({ ...granted, ManagedPolicyArns, PermissionsBoundary: ManagedPolicyArns[1] }),
    });
    s3.createBucket("other");
    s3.actAs("Worker");
    await put();
    const { hint } = await failureOf(app.putObject({ Bucket: "other", Key: "a", Body: "a" }));
    expect(hint).toContain(
      'Resources.Worker.Properties.Policies[0].PolicyDocument.Statement[0]. No seeded stack exports "Other".',
    );
    expect(hint).toContain(
      "Bento does not know what the managed policy arn:aws:iam::123456789012:policy/Shared allows",
    );
    expect(hint).not.toContain("BasicExecution");
    expect((await failureOf(list())).hint).not.toContain("Other");
    expect(warnings).toEqual([
      expect.stringContaining('The permissions boundary of the role "stack/Worker" is not applied.'),
    ]);
  });

  test("actAs throws for a deny that cannot be read, and for a role that no stack has", () => {
    const Statement = { Effect: "Deny", Action: "s3:*", Resource: { "Fn::ImportValue": "Secret" } };
    const Fn = {
      Type: "AWS::Lambda::Function",
      Properties: { Role: "arn:aws:iam::123456789012:role/Theirs" },
    };
    seedResources({ Worker: role(inline({ Statement })), Fn });
    expect(() => s3.actAs("Worker")).toThrow(
      /Cannot apply its policy "Own"\. Cannot resolve .*imports: { Secret: "..." }/,
    );
    expect(() => s3.actAs("Fn")).toThrow(
      'Cannot act as "Fn": no seeded stack defines its role, arn:aws:iam::123456789012:role/Theirs.',
    );
  });
});

describe("files", () => {
  test("JSON is a template only if Resources is at its top", () => {
    const Resources = { Files: files };
    const folder = folderWith({
      "app.json": `\ufeff${JSON.stringify({ Description: 'A "{" in text', Resources }, null, 1)}`,
      "manifest.json": { buckets: { docs: { objects: { "t.json": { json: { Resources } } } } } },
      "serverless.yml": "service: shop\nprovider: { name: aws }\nresources: { Resources: { A: !Ref B } }",
    });
    s3.seed([join(folder, "app.json"), join(folder, "manifest.json")]);
    expect(s3.buckets()).toEqual(["docs", "files"]);
    expect(() => s3.seed(join(folder, "serverless.yml"))).toThrow("Run `serverless package`");
    expect(() => s3.seed({ stacks: join(folder, "manifest.json") })).toThrow("is not a CDK cloud assembly");
    expect(() => s3.seed({ stacks: {} })).toThrow("A stack takes either from or template.");
  });

  test("a data folder keeps its stacks", async () => {
    const dataDir = join(folderWith({}), "data");
    const seed = { stacks: { template: { Resources: { Files: files, Idle: role({}) } } } };
    await (await startServer({ config: false, dataDir, seed })).stop();
    await using server = await startServer({ config: false, dataDir });
    expect(server.s3.stack().bucket("Files").name).toBe(Bucket);
  });
});
