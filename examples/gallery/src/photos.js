import { randomUUID } from "node:crypto";
import { BedrockRuntimeClient, InvokeModelCommand } from "@aws-sdk/client-bedrock-runtime";
import { GetObjectCommand, HeadObjectCommand, S3Client } from "@aws-sdk/client-s3";
import {
  ListVectorsCommand,
  PutVectorsCommand,
  QueryVectorsCommand,
  S3VectorsClient,
} from "@aws-sdk/client-s3vectors";
import { createPresignedPost } from "@aws-sdk/s3-presigned-post";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";

const Bucket = "photos";
const index = { vectorBucketName: "gallery", indexName: "captions" };
const MAX_BYTES = 1024 * 1024;

const s3 = new S3Client({});
const vectors = new S3VectorsClient({});
const bedrock = new BedrockRuntimeClient({});

async function embed(inputText) {
  const { body } = await bedrock.send(
    new InvokeModelCommand({
      modelId: "amazon.titan-embed-text-v2:0",
      contentType: "application/json",
      body: JSON.stringify({ inputText }),
    }),
  );
  return { float32: JSON.parse(body.transformToString()).embedding };
}

/** A form with which the page sends one image straight to S3. */
export function uploadForm() {
  return createPresignedPost(s3, {
    Bucket,
    Key: randomUUID(),
    Conditions: [
      ["starts-with", "$Content-Type", "image/"],
      ["content-length-range", 1, MAX_BYTES],
    ],
  });
}

/** Makes an uploaded photo searchable by its caption. */
export async function publish({ key, caption }) {
  await s3.send(new HeadObjectCommand({ Bucket, Key: key }));
  const vector = { key, data: await embed(caption), metadata: { caption } };
  await vectors.send(new PutVectorsCommand({ ...index, vectors: [vector] }));
}

/** The photos nearest to the words, or all of them. */
export async function find(words) {
  const request = { ...index, returnMetadata: true };
  const command = words
    ? new QueryVectorsCommand({ ...request, queryVector: await embed(words), topK: 12 })
    : new ListVectorsCommand(request);
  const found = await vectors.send(command);
  return Promise.all(
    found.vectors.map(async ({ key, metadata }) => ({
      caption: metadata.caption,
      url: await getSignedUrl(s3, new GetObjectCommand({ Bucket, Key: key })),
    })),
  );
}
