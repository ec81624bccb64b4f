import { BedrockRuntime } from "@aws-sdk/client-bedrock-runtime";
import { S3 } from "@aws-sdk/client-s3";
import { S3Vectors } from "@aws-sdk/client-s3vectors";

const { RECEIPTS, INDEX_ARN, MODEL } = process.env;
const [s3, vectors, bedrock] = [new S3({}), new S3Vectors({}), new BedrockRuntime({})];

async function embed(inputText) {
  const { body } = await bedrock.invokeModel({
    modelId: MODEL,
    contentType: "application/json",
    body: JSON.stringify({ inputText, dimensions: 256 }),
  });
  return JSON.parse(body.transformToString()).embedding;
}

/** Adds each uploaded document to the index, and writes a receipt for it. */
export async function handler({ Records }) {
  for (const { s3: record } of Records) {
    const key = decodeURIComponent(record.object.key.replaceAll("+", " "));
    const { Body } = await s3.getObject({ Bucket: record.bucket.name, Key: key });
    const text = await Body.transformToString();
    await vectors.putVectors({
      indexArn: INDEX_ARN,
      vectors: [{ key, data: { float32: await embed(text) } }],
    });
    await s3.putObject({
      Bucket: RECEIPTS,
      Key: `${key}.json`,
      Body: JSON.stringify({ characters: text.length }),
    });
  }
}
