import { BedrockRuntime } from "@aws-sdk/client-bedrock-runtime";
import { S3 } from "@aws-sdk/client-s3";
import { S3Vectors } from "@aws-sdk/client-s3vectors";
import { startServer } from "@bento/core";
import { onTestFinished } from "vitest";

const seed = {
  buckets: { files: { objects: { "a.txt": "Hello, world" } } },
  indexes: { "media/colours": { vectors: [{ key: "red", vector: [1, 0, 0], metadata: { warm: true } }] } },
};
export const object = { Bucket: "files", Key: "a.txt" };
export const index = { vectorBucketName: "media", indexName: "colours" };
export const query = { ...index, topK: 1, queryVector: { float32: [1, 0, 0] } };
export const embed = {
  modelId: "amazon.titan-embed-text-v2:0",
  contentType: "application/json",
  body: '{"inputText":"hi"}',
};

/** A seeded server, with clients that retry as the SDK does by default unless told otherwise. */
export async function start(options = {}, clientOptions = {}) {
  const server = await startServer({ seed, ...options });
  const config = { ...server.clientConfig, ...clientOptions };
  const clients = {
    app: new S3(config),
    vectors: new S3Vectors(config),
    bedrock: new BedrockRuntime(config),
  };
  onTestFinished(async () => {
    for (const client of Object.values(clients)) client.destroy();
    await server.stop();
  });
  return { s3: server.s3, config, ...clients };
}
