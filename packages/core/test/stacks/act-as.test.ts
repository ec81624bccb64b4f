import { GetObjectCommand, S3 } from "@aws-sdk/client-s3";
import { createPresignedPost } from "@aws-sdk/s3-presigned-post";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import { startServer } from "@bento/core";
import { expect, test } from "vitest";
import { allow, failureOf, sharedServer } from "./support.js";

const seed = {
  buckets: { files: { objects: { "in/a.txt": "Hello", "secret.txt": "No" } } },
  indexes: { "media/colours": { vectors: [{ key: "red", vector: [1, 0] }] } },
};
const { s3, app, vectors, bedrock } = await sharedServer({ seed });
const readInbox = allow("s3:GetObject", "arn:aws:s3:::files/in/*");
const get = (Key) => app.getObject({ Bucket: "files", Key }).then(({ Body }) => Body.transformToString());

test("a policy limits the app, and the hint names the action and the resource", async () => {
  s3.actAs(readInbox);
  expect(await get("in/a.txt")).toBe("Hello");
  expect(await failureOf(get("secret.txt"))).toEqual({
    name: "AccessDenied",
    message:
      'User: arn:aws:sts::123456789012:assumed-role/bento/bento is not authorized to perform: s3:GetObject on resource: "arn:aws:s3:::files/secret.txt" because no identity-based policy allows the s3:GetObject action',
    hint: "s3:GetObject on arn:aws:s3:::files/secret.txt was denied for the role that actAs was given: none of its policies allows it. It has s3:GetObject only on arn:aws:s3:::files/in/*. Grant it that action on that resource.",
  });
  expect((await failureOf(get("in/absent.txt"))).hint).toMatch(
    /^There is no "in\/absent.txt"\. S3 answers 403.* s3:ListBucket on arn:aws:s3:::files was denied for the role/,
  );
});

test("it covers S3 Vectors, Bedrock, presigned URLs and forms, but not OpenAI's route", async () => {
  s3.actAs(readInbox);
  const index = { vectorBucketName: "media", indexName: "colours" };
  expect((await failureOf(vectors.listVectors(index))).name).toBe("AccessDeniedException");
  const embed = { modelId: "amazon.titan-embed-text-v2:0", body: '{"inputText":"hi"}' };
  const denied = await failureOf(bedrock.invokeModel({ ...embed, contentType: "application/json" }));
  expect(denied.hint).toContain("bedrock:InvokeModel on arn:aws:bedrock:us-east-1::foundation-model/amazon");

  const url = await getSignedUrl(app, new GetObjectCommand({ Bucket: "files", Key: "secret.txt" }));
  expect((await fetch(url)).status).toBe(403);
  expect((await fetch(`${url}&x-bento-handle=1`)).status).toBe(403);
  const post = await createPresignedPost(app, { Bucket: "files", Key: "new.txt" });
  const form = new FormData();
  for (const [name, value] of Object.entries(post.fields)) form.set(name, value);
  form.set("file", new Blob(["x"]));
  expect((await fetch(post.url, { method: "POST", body: form })).status).toBe(403);

  const openai = await fetch(`${s3.endpoint}/v1/embeddings`, {
    method: "POST",
    headers: { authorization: "Bearer key" },
    body: JSON.stringify({ model: "text-embedding-3-small", input: "hi" }),
  });
  expect(openai.status).toBe(200);
});

test("the handle is never limited", async () => {
  s3.actAs(readInbox);
  s3.bucket("files").write("b.txt", "By the test");
  expect(await (await fetch(s3.bucket("files").presign("b.txt"))).text()).toBe("By the test");
});

test("the latest call wins, and removing it goes back to the one before", async () => {
  const first = s3.actAs(readInbox);
  const second = s3.actAs(allow("s3:*", "*"));
  expect(await get("secret.txt")).toBe("No");
  second.remove();
  await failureOf(get("secret.txt"));
  first.remove();
  expect(await get("secret.txt")).toBe("No");
});

test("a bucket's policy can grant to the role or deny it, and a deny of its own wins", async () => {
  const Principal = { AWS: "arn:aws:iam::123456789012:role/bento" };
  const policy = allow("s3:GetObject", "arn:aws:s3:::files/secret.txt", { Principal });
  policy.Statement.push({ Effect: "Deny", Principal, Action: "s3:*", Resource: "arn:aws:s3:::files/in/*" });
  s3.seed({ buckets: { files: { policy } } });
  s3.actAs(readInbox);
  expect(await get("secret.txt")).toBe("No");
  expect((await failureOf(get("in/a.txt"))).hint).toContain("statement 2 of the bucket's policy denies it.");
  s3.actAs({ Statement: { Sid: "Never", Effect: "Deny", Action: "s3:*", Resource: "*" } });
  expect(await failureOf(get("secret.txt"))).toMatchObject({
    message: expect.stringMatching(/with an explicit deny in an identity-based policy$/),
    hint: expect.stringMatching(/statement "Never" of its policy denies it\.$/),
  });
});

test("a condition key of another service is absent, as on AWS", async () => {
  s3.actAs(allow("s3:GetObject", "*", { Condition: { StringEquals: { "kms:ViaService": "s3" } } }));
  expect((await failureOf(get("in/a.txt"))).hint).toContain("its condition StringEquals kms:ViaService.");
});

test("bad input names the cause", () => {
  expect(() => s3.actAs("Reader")).toThrow('Cannot act as "Reader": no stack is seeded.\nSeed one first');
  expect(() => s3.actAs({ Statement: [{ Effect: "Allow", Action: "s3:*" }] })).toThrow(
    "actAs cannot use this policy. At policy.Statement.0: Missing required field Resource",
  );
  expect(() => s3.actAs(undefined)).toThrow("A policy must be a JSON object");
  expect(() => s3.stack()).toThrow("No stack is seeded.");
});

test("a role gives a read-only key no more than it had", async () => {
  const credentials = [{ accessKeyId: "READER", secretAccessKey: "secret", readOnly: true }];
  await using server = await startServer({ config: false, seed, credentials });
  server.s3.actAs(allow("s3:*", "*"));
  const put = new S3(server.clientConfig).putObject({ Bucket: "files", Key: "b", Body: "b" });
  expect((await failureOf(put)).hint).toContain("the key READER is read-only");
});
