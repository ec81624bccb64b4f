import { spawnSync } from "node:child_process";
import { Agent } from "node:https";
import { BedrockRuntimeClient, InvokeModelCommand } from "@aws-sdk/client-bedrock-runtime";
import { GetObjectCommand, PutObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { CreateVectorBucketCommand, S3VectorsClient } from "@aws-sdk/client-s3vectors";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import { s3 } from "@bento/vitest";
import { expect, onTestFinished, test, vi } from "vitest";

const put = (client) => client.send(new PutObjectCommand({ Bucket: "files", Key: "a.txt", Body: "Hello" }));

test("the user's setup file runs after Bento's, and dotenv brings nothing of AWS's back", () => {
  expect(s3).toHaveBucket("from-setup");
  const fromDotenv = Object.keys(process.env).filter((name) => /dotenv|production/i.test(process.env[name]));
  expect(fromDotenv.filter((name) => /^(AWS|S3|APP)_/.test(name))).toEqual(["APP_NAME"]);
});

test("unmodified clients reach Bento", async () => {
  await put(new S3Client({}));
  expect(s3).toHaveObject("files/a.txt", { body: "Hello" });
  const made = await new S3VectorsClient({}).send(
    new CreateVectorBucketCommand({ vectorBucketName: "media" }),
  );
  expect(made.vectorBucketArn).toMatch(/:ap-south-1:\d+:bucket\/media$/);
  const { body } = await new BedrockRuntimeClient({}).send(
    new InvokeModelCommand({
      modelId: "amazon.titan-embed-text-v2:0",
      contentType: "application/json",
      body: JSON.stringify({ inputText: "shark" }),
    }),
  );
  expect(JSON.parse(body.transformToString()).embedding).toHaveLength(1024);
});

test("so does one with its own endpoint variable, key and region", async () => {
  const credentials = { accessKeyId: "HARDCODED", secretAccessKey: "hard-coded" };
  await put(new S3Client({ endpoint: process.env.S3_ENDPOINT, credentials, region: "eu-north-1" }));
  expect(s3).toHaveObject("files/a.txt");
});

test("so does one in a blocking child process", () => {
  const script = `const { S3Client, PutObjectCommand } = require("@aws-sdk/client-s3");
    new S3Client({}).send(new PutObjectCommand({ Bucket: "files", Key: "child.txt", Body: "x" }));`;
  expect(spawnSync(process.execPath, ["--input-type=commonjs", "-e", script]).status).toBe(0);
  expect(s3).toHaveObject("files/child.txt");
});

test("one with a hard-coded host is stopped", async () => {
  const createConnection = vi.fn((_options, done) => done(new Error("The stub was reached.")));
  const requestHandler = { httpsAgent: Object.assign(new Agent(), { createConnection }) };
  const client = new S3Client({ endpoint: "https://storage.invalid", requestHandler });
  await expect(put(client)).rejects.toThrow("Stopped a request to S3 at files.storage.invalid");
  expect(createConnection).not.toHaveBeenCalled();
});

test("a URL presigned under fake timers expires by the faked clock", async () => {
  vi.useFakeTimers({ now: new Date("2001-01-01"), toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  await put(s3.client);
  const url = await getSignedUrl(s3.client, new GetObjectCommand({ Bucket: "files", Key: "a.txt" }), {
    expiresIn: 60,
  });
  expect((await fetch(url)).status).toBe(200);
  vi.setSystemTime(new Date("2001-01-02"));
  expect((await fetch(url)).status).toBe(403);
});
