import { join } from "node:path";
import { BedrockRuntime } from "@aws-sdk/client-bedrock-runtime";
import { GetObjectCommand, S3 } from "@aws-sdk/client-s3";
import { S3Vectors } from "@aws-sdk/client-s3vectors";
import { STS } from "@aws-sdk/client-sts";
import { fromTemporaryCredentials, fromTokenFile } from "@aws-sdk/credential-providers";
import { createPresignedPost } from "@aws-sdk/s3-presigned-post";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import { startServer } from "@bento/core";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { allow, failureOf, folderWith, sharedServer } from "./support.js";

const role = (name) => `arn:aws:iam::123456789012:role/${name}`;
const trusting = (Principal, Action, Condition) => ({
  Statement: [{ Effect: "Allow", Principal, Action, Condition }],
});
const roleWith = (RoleName, AssumeRolePolicyDocument, PolicyDocument, more) => ({
  Type: "AWS::IAM::Role",
  Properties: {
    RoleName,
    AssumeRolePolicyDocument,
    Policies: [{ PolicyName: "Own", PolicyDocument }],
    ...more,
  },
});
const variable = (name) => `\${${name}}`;
const lambda = trusting({ Service: "lambda.amazonaws.com" }, "sts:AssumeRole");
const Resources = {
  Api: roleWith("Api", lambda, allow(["sts:AssumeRole", "sts:TagSession"], role("*"))),
  Idle: roleWith("Idle", lambda, allow("logs:*", "*")),
  Tenant: roleWith(
    "Tenant",
    trusting({ AWS: role("Api") }, ["sts:AssumeRole", "sts:TagSession"]),
    allow("s3:GetObject", `arn:aws:s3:::files/${variable("aws:PrincipalTag/tenant")}/*`),
    { MaxSessionDuration: 7200, Tags: [{ Key: "Tenant", Value: "b" }] },
  ),
  Partner: roleWith(
    "Partner",
    trusting({ AWS: "123456789012" }, "sts:AssumeRole", {
      StringEquals: { "sts:ExternalId": "open-sesame" },
    }),
    allow("s3:*", "*"),
  ),
  Visitor: roleWith(
    "Visitor",
    trusting({ Federated: "accounts.google.com" }, "sts:AssumeRoleWithWebIdentity", {
      StringEquals: { "accounts.google.com:aud": "gallery" },
    }),
    allow("s3:GetObject", `arn:aws:s3:::files/${variable("accounts.google.com:sub")}/*`),
  ),
};
const seed = {
  stacks: { template: { Resources } },
  buckets: { files: { objects: { "a/1": "A", "b/1": "B" } } },
};
const { s3, config } = await sharedServer({ seed });
const sts = new STS(config);

const keyOf = ({ Credentials }) => ({
  accessKeyId: Credentials.AccessKeyId,
  secretAccessKey: Credentials.SecretAccessKey,
  sessionToken: Credentials.SessionToken,
});
const assume = (name, more, client = sts) =>
  client.assumeRole({ RoleArn: role(name), RoleSessionName: "job", ...more });
const read = (credentials, Key) =>
  new S3({ ...config, credentials })
    .getObject({ Bucket: "files", Key })
    .then(({ Body }) => Body.transformToString());
const jwt = (claims) => `e30.${Buffer.from(JSON.stringify(claims)).toString("base64url")}.c2ln`;

test("GetCallerIdentity names the key, the role that actAs gave it, or the session", async () => {
  const user = { Account: "123456789012", Arn: "arn:aws:iam::123456789012:user/BENTOACCESSKEY" };
  expect(await sts.getCallerIdentity()).toMatchObject(user);
  const assumed = await assume("Any");
  s3.actAs("Idle");
  expect((await sts.getCallerIdentity()).Arn).toBe("arn:aws:sts::123456789012:assumed-role/Idle/bento");
  expect(await new STS({ ...config, credentials: keyOf(assumed) }).getCallerIdentity()).toMatchObject({
    Arn: "arn:aws:sts::123456789012:assumed-role/Any/job",
    UserId: assumed.AssumedRoleUser.AssumedRoleId,
  });
});

describe("AssumeRole", () => {
  test("a role that no stack defines may do everything, less what a session policy leaves out", async () => {
    const clientConfig = { ...config, forcePathStyle: undefined };
    const provider = fromTemporaryCredentials({
      params: { RoleArn: role("Any") },
      masterCredentials: config.credentials,
      clientConfig,
    });
    expect(await read(provider, "b/1")).toBe("B");
    const key = keyOf(
      await assume("Any", { Policy: JSON.stringify(allow("s3:GetObject", "arn:aws:s3:::files/a/*")) }),
    );
    expect(await read(key, "a/1")).toBe("A");
    expect(await failureOf(read(key, "b/1"))).toMatchObject({
      message: expect.stringMatching(
        /assumed-role\/Any\/job .* because no session policy allows the s3:GetObject action$/,
      ),
      hint: `s3:GetObject on arn:aws:s3:::files/b/1 was denied for the role ${role("Any")}: its session policy does not allow it. It has s3:GetObject only on arn:aws:s3:::files/a/*. Add that action and that resource to the session policy.`,
    });
    const readOnly = keyOf(
      await assume("Any", {
        PolicyArns: [{ arn: "arn:aws:iam::aws:policy/AmazonS3ReadOnlyAccess" }],
        Tags: [],
      }),
    );
    expect(await read(readOnly, "a/1")).toBe("A");
    await failureOf(
      new S3({ ...config, credentials: readOnly }).deleteObject({ Bucket: "files", Key: "a/1" }),
    );
  });

  test("a stack's role has its own policies, which see the session's tags over the role's", async () => {
    const everything = JSON.stringify(allow("*", "*"));
    const tagged = keyOf(
      await assume("Tenant", { Tags: [{ Key: "tenant", Value: "a" }], Policy: everything }),
    );
    expect(await read(tagged, "a/1")).toBe("A");
    expect((await failureOf(read(tagged, "b/1"))).hint).toContain(
      'for the role "stack/Tenant": none of its policies',
    );
    const inRealAccount = keyOf(await assume("", { RoleArn: "arn:aws:iam::111122223333:role/Tenant" }));
    expect(await read(inRealAccount, "b/1")).toBe("B");
    await failureOf(read(inRealAccount, "a/1"));
  });

  test("transitive tags pass on to the next role, and others do not", async () => {
    const Tags = [{ Key: "tenant", Value: "a" }];
    const through = async (more) =>
      keyOf(
        await assume("Tenant", {}, new STS({ ...config, credentials: keyOf(await assume("Api", more)) })),
      );
    s3.seed({
      stacks: {
        template: { Resources: { ...Resources, Api: roleWith("Api", undefined, allow("sts:*", "*")) } },
      },
    });
    expect(await read(await through({ Tags, TransitiveTagKeys: ["Tenant"] }), "a/1")).toBe("A");
    await failureOf(read(await through({ Tags }), "a/1"));
  });

  test("the caller needs the permission, and the role's trust", async () => {
    s3.actAs("Idle");
    expect((await failureOf(assume("Any"))).hint).toContain(
      `sts:AssumeRole on ${role("Any")} was denied for the role "stack/Idle"`,
    );
    s3.actAs("Api");
    await assume("Tenant");
    expect(await failureOf(assume("Idle"))).toEqual({
      name: "AccessDenied",
      message: `User: arn:aws:sts::123456789012:assumed-role/Api/bento is not authorized to perform: sts:AssumeRole on resource: ${role("Idle")}`,
      hint: 'The trust policy of the role "stack/Idle" does not allow sts:AssumeRole for this caller. Add it to the role\'s AssumeRolePolicyDocument.',
    });
    await assume("Partner", { ExternalId: "open-sesame" });
    expect((await failureOf(assume("Tenant", { DurationSeconds: 7200 }))).message).toContain("role chaining");
    expect(s3.policy().Statement).toContainEqual(expect.objectContaining({ Action: ["sts:AssumeRole"] }));
  });

  test.for([
    ["Partner", {}, "AccessDenied", "its condition StringEquals sts:ExternalId"],
    ["Idle", { Tags: [{ Key: "a", Value: "b" }] }, "AccessDenied", "does not allow sts:TagSession"],
    ["Tenant", { DurationSeconds: 7201 }, "ValidationError", "exceeds the MaxSessionDuration"],
    [
      "Any",
      { DurationSeconds: 60 },
      "ValidationError",
      "Value '60' at 'durationSeconds' failed to satisfy constraint: Member must have value greater than or equal to 900",
    ],
    [
      "Any",
      { RoleSessionName: "a <b>" },
      "ValidationError",
      "Value 'a <b>' at 'roleSessionName' failed to satisfy constraint: Member must satisfy regular expression pattern: [\\w+=,.@-]*",
    ],
    ["Any", { RoleArn: undefined }, "ValidationError", "Value null at 'roleArn'"],
    [
      "Any",
      { RoleArn: "the-name-of-a-role-alone" },
      "ValidationError",
      "the-name-of-a-role-alone is invalid",
    ],
    ["Any", { Policy: "{" }, "MalformedPolicyDocumentException", "JSON.stringify"],
    [
      "Any",
      { Policy: '{"Statement":[{"Effect":"Allow"}]}' },
      "MalformedPolicyDocumentException",
      "At Policy.Statement.0: Missing required field Action",
    ],
    [
      "Any",
      {
        Tags: [
          { Key: "a", Value: "" },
          { Key: "A", Value: "" },
        ],
      },
      "InvalidParameterValue",
      "Duplicate tag keys",
    ],
    [
      "Any",
      { ProvidedContexts: [{ ProviderArn: role("x") }] },
      "NotImplemented",
      "the parameter ProvidedContexts",
    ],
  ])("%s with %j fails", async ([name, input, code, text]) => {
    const failure = await failureOf(assume(name, input));
    expect(failure.name).toBe(code);
    expect(`${failure.message} ${failure.hint}`).toContain(text);
  });
});

describe("temporary credentials", () => {
  test("expire by Bento's clock, for every service and for URLs that they presigned", async () => {
    const assumed = await assume("Any", { DurationSeconds: 900 });
    expect(Math.abs(assumed.Credentials.Expiration - s3.clock.now() - 900_000)).toBeLessThan(300_000);
    const temporary = { ...config, credentials: keyOf(assumed) };
    const url = await getSignedUrl(new S3(temporary), new GetObjectCommand({ Bucket: "files", Key: "a/1" }), {
      expiresIn: 86_400,
    });
    expect((await fetch(url)).status).toBe(200);
    const post = await createPresignedPost(new S3(temporary), { Bucket: "files", Key: "c" });
    const form = new FormData();
    for (const [name, value] of [...Object.entries(post.fields), ["file", new Blob(["C"])]])
      form.set(name, value);
    expect((await fetch(post.url, { method: "POST", body: form })).status).toBe(204);

    s3.clock.advance("15m", { wait: false });
    expect(await failureOf(read(temporary.credentials, "a/1"))).toEqual({
      name: "ExpiredToken",
      message: "The provided token has expired.",
      hint: `These credentials expired at ${assumed.Credentials.Expiration.toISOString()} by Bento's clock. Assume the role again.`,
    });
    expect(await (await fetch(url)).text()).toContain("<Code>ExpiredToken</Code>");
    expect((await failureOf(new S3Vectors(temporary).listVectorBuckets())).name).toBe(
      "ExpiredTokenException",
    );
    expect((await failureOf(new STS(temporary).getCallerIdentity())).name).toBe("ExpiredToken");
  });

  test("limit a Bedrock client that prefers them to an API key", async () => {
    vi.stubEnv("AWS_BEARER_TOKEN_BEDROCK", "key");
    onTestFinished(() => vi.unstubAllEnvs());
    const credentials = keyOf(await assume("Idle"));
    const client = new BedrockRuntime({ ...config, credentials, authSchemePreference: ["sigv4"] });
    const embed = {
      modelId: "amazon.titan-embed-text-v2:0",
      contentType: "application/json",
      body: '{"inputText":"hi"}',
    };
    expect((await failureOf(client.invokeModel(embed))).hint).toContain('for the role "stack/Idle"');
    client.destroy();
  });

  test("need their own token and secret", async () => {
    const key = keyOf(await assume("Any"));
    expect((await failureOf(read({ ...key, sessionToken: undefined }, "a/1"))).hint).toContain(
      "has no session token",
    );
    expect((await failureOf(read({ ...key, sessionToken: "other" }, "a/1"))).name).toBe("InvalidToken");
    expect((await failureOf(read({ ...key, secretAccessKey: "other" }, "a/1"))).name).toBe(
      "SignatureDoesNotMatch",
    );
  });

  test("of another emulator are accepted like any unknown key", async () => {
    expect(await read({ accessKeyId: "ASIAOTHER", secretAccessKey: "x", sessionToken: "y" }, "a/1")).toBe(
      "A",
    );
  });
});

describe("AssumeRoleWithWebIdentity", () => {
  const visit = (claims, name = "Visitor") =>
    sts.assumeRoleWithWebIdentity({
      RoleArn: role(name),
      RoleSessionName: "web",
      WebIdentityToken: jwt(claims),
    });
  const claims = { iss: "https://accounts.google.com", aud: "gallery", sub: "a" };

  test("takes any token for a role that no stack defines, and keeps it out of the log", async () => {
    const webIdentityTokenFile = join(folderWith({ token: "any-token" }), "token");
    const provider = fromTokenFile({
      webIdentityTokenFile,
      roleArn: role("Pod"),
      clientConfig: { endpoint: s3.endpoint, region: "us-east-1" },
    });
    expect(await read(provider, "b/1")).toBe("B");
    expect(s3.requests()[0]).toMatchObject({
      service: "sts",
      operation: "AssumeRoleWithWebIdentity",
      input: { RoleArn: role("Pod") },
    });
    expect(JSON.stringify(s3.requests())).not.toContain("any-token");
  });

  test("holds a JWT's claims against the trust policy, and gives them to the role's policies", async () => {
    const assumed = await visit(claims);
    expect(assumed).toMatchObject({
      SubjectFromWebIdentityToken: "a",
      Audience: "gallery",
      Provider: "accounts.google.com",
    });
    expect(await read(keyOf(assumed), "a/1")).toBe("A");
    await failureOf(read(keyOf(assumed), "b/1"));
    expect((await failureOf(visit({ ...claims, aud: "other" }))).hint).toContain(
      "StringEquals accounts.google.com:aud",
    );
    expect((await failureOf(visit({ ...claims, iss: "https://other.example" }))).name).toBe("AccessDenied");
    expect((await failureOf(visit(claims, "Tenant"))).message).toBe(
      "Not authorized to perform sts:AssumeRoleWithWebIdentity",
    );
    expect((await failureOf(visit({ ...claims, exp: 1 }))).name).toBe("ExpiredTokenException");
  });

  test("takes session tags from the token", async () => {
    const Policy = JSON.stringify(Resources.Tenant.Properties.Policies[0].PolicyDocument);
    const WebIdentityToken = jwt({ "https://aws.amazon.com/tags": { principal_tags: { tenant: ["a"] } } });
    const key = keyOf(
      await sts.assumeRoleWithWebIdentity({
        RoleArn: role("Any"),
        RoleSessionName: "web",
        WebIdentityToken,
        Policy,
      }),
    );
    expect(await read(key, "a/1")).toBe("A");
    await failureOf(read(key, "b/1"));
  });
});

test("s3.fail applies, and other operations are named as unsupported", async () => {
  s3.fail({ operation: "AssumeRole", error: "Throttling", times: 1 });
  expect((await failureOf(assume("Any"))).name).toBe("Throttling");
  expect((await failureOf(sts.getSessionToken())).message).toContain(
    "Bento does not support GetSessionToken.",
  );
  const unsigned = await fetch(`${s3.endpoint}/?Action=GetCallerIdentity&Version=2011-06-15`);
  expect([unsigned.status, await unsigned.text()]).toEqual([
    403,
    expect.stringContaining("MissingAuthenticationToken"),
  ]);
});

test("STS is no way around a server's own keys", async () => {
  const credentials = [
    { accessKeyId: "ADMIN", secretAccessKey: "admin-secret" },
    { accessKeyId: "READER", secretAccessKey: "reader-secret", readOnly: true },
    { accessKeyId: "LIMITED", secretAccessKey: "limited-secret", policy: allow("s3:*", "*") },
  ];
  await using server = await startServer({ config: false, credentials, region: "eu-west-1" });
  const as = (key) =>
    new STS({ endpoint: server.endpoint, region: "us-east-1", credentials: { ...key }, maxAttempts: 1 });
  const web = (WebIdentityToken) =>
    as(credentials[0]).assumeRoleWithWebIdentity({
      RoleArn: role("Any"),
      RoleSessionName: "web",
      WebIdentityToken,
    });
  for (const key of credentials.slice(1)) {
    expect((await failureOf(assume("Any", {}, as(key)))).name).toBe("AccessDenied");
    expect((await failureOf(web(key.secretAccessKey))).name).toBe("InvalidIdentityTokenException");
  }
  expect((await failureOf(web("any-token"))).hint).toContain("This server has keys of its own");
  expect((await failureOf(assume("Any", {}, as({ accessKeyId: "X", secretAccessKey: "x" })))).name).toBe(
    "InvalidClientTokenId",
  );
  for (const assumed of [await web("admin-secret"), await assume("Any", {}, as(credentials[0]))])
    expect(
      (await new S3({ ...server.clientConfig, credentials: keyOf(assumed) }).listBuckets()).Buckets,
    ).toEqual([]);
});

test("a transitive tag key must be one of the tags", async () => {
  expect(await failureOf(assume("Any", { TransitiveTagKeys: ["tenant"] }))).toMatchObject({
    name: "InvalidParameterValue",
    message: "The specified transitive tag key must be included in the requested tags.",
  });
});
