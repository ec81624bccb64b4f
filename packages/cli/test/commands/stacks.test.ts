import { ListObjectsV2Command, PutObjectCommand } from "@aws-sdk/client-s3";
import { expect, test } from "vitest";
import { sampleProject, writeFiles } from "../../../../tests/support/project.js";
import { ok, serve } from "./support.js";

test("serve acts as a stack's function, and takes a changed template from `bento seed`", async () => {
  const cwd = sampleProject(new URL("../../../../tests/stacks/projects", import.meta.url));
  const { s3, env } = await serve(cwd);
  const { BUCKET: Bucket } = env;
  const put = () => s3.send(new PutObjectCommand({ Bucket, Key: "a", Body: "a" }));
  await expect(put()).rejects.toMatchObject({ name: "AccessDenied" });
  await ok(cwd, ["cp", "template.yaml", `s3://${Bucket}/`]);
  expect((await s3.send(new ListObjectsV2Command({ Bucket }))).KeyCount).toBe(1);

  const Reader = { Type: "AWS::Serverless::Function", Properties: { Policies: "AmazonS3FullAccess" } };
  writeFiles(cwd, { "template.yaml": { Resources: { Scans: { Type: "AWS::S3::Bucket" }, Reader } } });
  await ok(cwd, "seed template.yaml");
  await put();
});
