const { BedrockRuntimeClient, InvokeModelCommand } = require("@aws-sdk/client-bedrock-runtime");
const { PutObjectCommand, S3Client } = require("@aws-sdk/client-s3");
const { QueryVectorsCommand, S3VectorsClient } = require("@aws-sdk/client-s3vectors");

const s3 = new S3Client({});
const vectors = new S3VectorsClient({});
const bedrock = new BedrockRuntimeClient({});

exports.uploadPoster = (film, Body) =>
  s3.send(new PutObjectCommand({ Bucket: "posters", Key: `${film}.png`, Body, ContentType: "image/png" }));

exports.searchMovies = async (inputText) => {
  const modelId = "amazon.titan-embed-text-v2:0";
  const { body } = await bedrock.send(
    new InvokeModelCommand({ modelId, body: JSON.stringify({ inputText }) }),
  );
  const queryVector = { float32: JSON.parse(body.transformToString()).embedding };
  return vectors.send(
    new QueryVectorsCommand({ vectorBucketName: "fixtures", indexName: "movies", queryVector, topK: 3 }),
  );
};
