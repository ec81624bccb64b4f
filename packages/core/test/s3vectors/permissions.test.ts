import { expect, test } from "vitest";
import {
  BUCKET_ARN,
  INDEX_ARN,
  invalid,
  MEDIA,
  MOVIES,
  record,
  refused,
  SETTINGS,
  startVectors,
} from "./setup.js";

const DENIED = { status: 403, name: "AccessDeniedException" };
const QUERY = { ...MOVIES, topK: 1, queryVector: { float32: [1, 0] } };
const key = (accessKeyId, more) => ({ accessKeyId, secretAccessKey: "secret", ...more });
const policyOf = (statement) => ({ Version: "2012-10-17", Statement: [statement] });

async function startWith(limits) {
  const local = await startVectors({ credentials: [key("owner"), key("app", limits)] });
  return { ...local, app: local.clientFor({ credentials: key("app") }) };
}

test("a policy is stored, enforced and removed", async () => {
  const { client, put } = await startVectors();
  const policy = policyOf({
    Effect: "Deny",
    Principal: "*",
    Action: "s3vectors:PutVectors",
    Resource: `${BUCKET_ARN}/index/*`,
  });
  await client.deleteVectorBucketPolicy(MEDIA);
  expect(await refused(client.getVectorBucketPolicy(MEDIA))).toMatchObject({
    status: 404,
    message: "The specified vector bucket policy could not be found",
  });
  await client.putVectorBucketPolicy({ ...MEDIA, policy: JSON.stringify(policy, null, 2) });
  expect(JSON.parse((await client.getVectorBucketPolicy(MEDIA)).policy)).toEqual(policy);
  expect(await refused(put(record("a")))).toMatchObject({
    ...DENIED,
    message: expect.stringContaining("explicit deny"),
  });
  await client.deleteVectorBucketPolicy(MEDIA);
  await put(record("a"));
  for (const text of ["{", "{}"]) {
    expect(await refused(client.putVectorBucketPolicy({ ...MEDIA, policy: text }))).toMatchObject(
      invalid("The provided policy is malformed or invalid"),
    );
  }
});

test("a read-only key reads", async () => {
  const { app } = await startWith({ readOnly: true });
  await app.queryVectors({ ...QUERY, returnMetadata: true });
  await app.listVectorBuckets({});
  expect(await refused(app.putVectors({ ...MOVIES, vectors: [record("a")] }))).toMatchObject(DENIED);
  expect(await refused(app.deleteIndex(MOVIES))).toMatchObject(DENIED);
  expect(await refused(app.untagResource({ resourceArn: INDEX_ARN, tagKeys: ["a"] }))).toMatchObject(DENIED);
});

test("filters, metadata and data need GetVectors as well, and tags need TagResource", async () => {
  const Action = ["s3vectors:QueryVectors", "s3vectors:ListVectors", "s3vectors:CreateIndex"];
  const { app } = await startWith({
    policy: policyOf({ Effect: "Allow", Action, Resource: `${BUCKET_ARN}/index/*` }),
  });
  const lacks = (action) => ({
    ...DENIED,
    message: expect.stringContaining(`perform: s3vectors:${action} on resource: ${BUCKET_ARN}/index/`),
  });
  await app.queryVectors({ ...QUERY, returnDistance: true });
  await app.listVectors(MOVIES);
  for (const more of [{ filter: { a: 1 } }, { returnMetadata: true }]) {
    expect(await refused(app.queryVectors({ ...QUERY, ...more }))).toMatchObject(lacks("GetVectors"));
  }
  for (const more of [{ returnData: true }, { returnMetadata: true }]) {
    expect(await refused(app.listVectors({ ...MOVIES, ...more }))).toMatchObject(lacks("GetVectors"));
  }
  const index = { ...MEDIA, indexName: "other", ...SETTINGS };
  expect(await refused(app.createIndex({ ...index, tags: { a: "1" } }))).toMatchObject(lacks("TagResource"));
  await app.createIndex(index);
});

test("a condition sees the resource's tags", async () => {
  const Condition = { StringEquals: { "aws:ResourceTag/team": "search" } };
  const { app, client } = await startWith({
    policy: policyOf({ Effect: "Allow", Action: "s3vectors:*", Resource: "*", Condition }),
  });
  expect(await refused(app.getIndex(MOVIES))).toMatchObject(DENIED);
  await client.tagResource({ resourceArn: INDEX_ARN, tags: { team: "search" } });
  await app.getIndex(MOVIES);
});

test("bad keys, bad secrets and unsigned requests are refused in this service's shape", async () => {
  const { clientFor, endpoint } = await startWith();
  const as = (credentials) => refused(clientFor({ credentials }).getIndex(MOVIES));
  expect(await as(key("stranger"))).toMatchObject({
    status: 403,
    name: "AccessDeniedException",
    message: "The security token included in the request is invalid.",
  });
  expect(await as(key("app", { secretAccessKey: "wrong" }))).toMatchObject({
    status: 403,
    name: "InvalidSignatureException",
  });
  const unsigned = await fetch(`${endpoint}/GetIndex`, { method: "POST", body: JSON.stringify(MOVIES) });
  const ofTags = await fetch(`${endpoint}/tags/${encodeURIComponent(INDEX_ARN)}`);
  for (const { status, headers } of [unsigned, ofTags]) {
    expect([status, headers.get("x-amzn-errortype")]).toEqual([403, "AccessDeniedException"]);
  }
});

test.each(["aws:PrincipalTag/team", "aws:PrincipalOrgID", "aws:SourceVpce"])(
  "a policy with %s is stored, and the key is absent",
  async (name) => {
    const { client, query } = await startVectors();
    const deny = async (operator) => {
      const Condition = { [operator]: { [name]: "ours" } };
      const Statement = {
        Effect: "Deny",
        Principal: "*",
        Action: "s3vectors:Query*",
        Resource: "*",
        Condition,
      };
      await client.putVectorBucketPolicy({
        vectorBucketName: "media",
        policy: JSON.stringify({ Statement }),
      });
    };
    await deny("StringEquals");
    await query();
    await deny("StringNotEquals");
    expect(await refused(query())).toMatchObject({
      name: "AccessDeniedException",
      hint: expect.stringContaining(
        `statement 1 (whose key ${name} is always absent in Bento) of the bucket's policy denies it.`,
      ),
    });
  },
);
