import { BedrockRuntimeClient, InvokeModelCommand } from "@aws-sdk/client-bedrock-runtime";
import { GetObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { DeleteVectorsCommand, PutVectorsCommand, S3VectorsClient } from "@aws-sdk/client-s3vectors";
import type { S3EventRecord, S3Handler } from "aws-lambda";

const s3 = new S3Client({});
const vectors = new S3VectorsClient({});
const bedrock = new BedrockRuntimeClient({});
const index = { vectorBucketName: "search", indexName: "documents" };

/** A Lambda function that keeps a vector index in step with a bucket of documents. */
export const handler: S3Handler = async ({ Records }) => {
  for (const record of Records) await apply(record);
};

async function apply({ eventName, s3: { bucket, object } }: S3EventRecord): Promise<void> {
  // An event's key is encoded as in a form.
  const key = decodeURIComponent(object.key.replaceAll("+", " "));
  if (eventName.startsWith("ObjectRemoved")) {
    await vectors.send(new DeleteVectorsCommand({ ...index, keys: [key] }));
    return;
  }
  const { Body } = await s3.send(new GetObjectCommand({ Bucket: bucket.name, Key: key }));
  const float32 = await embed((await Body?.transformToString()) ?? "");
  await vectors.send(
    new PutVectorsCommand({
      ...index,
      vectors: [{ key, data: { float32 }, metadata: { bytes: object.size } }],
    }),
  );
}

async function embed(inputText: string): Promise<number[]> {
  const request = {
    modelId: "amazon.titan-embed-text-v2:0",
    contentType: "application/json",
    body: JSON.stringify({ inputText }),
  };
  const { body } = await bedrock.send(new InvokeModelCommand(request));
  return JSON.parse(body.transformToString()).embedding;
}
