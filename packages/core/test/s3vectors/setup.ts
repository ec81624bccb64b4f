import { S3Vectors } from "@aws-sdk/client-s3vectors";
import { onTestFinished } from "vitest";
import { refusal, startLocal } from "../support/local.js";

export const BUCKET_ARN = "arn:aws:s3vectors:us-east-1:123456789012:bucket/media";
export const INDEX_ARN = `${BUCKET_ARN}/index/movies`;
export const MEDIA = { vectorBucketName: "media" };
export const MOVIES = { ...MEDIA, indexName: "movies" };
export const SETTINGS = { dataType: "float32", dimension: 2, distanceMetric: "euclidean" };
export const MUST = "failed to satisfy constraint: Member must";

export const record = (key, float32 = [1, 0], metadata = undefined) => ({ key, data: { float32 }, metadata });
export const keysOf = ({ vectors }) => vectors.map(({ key }) => key);
/** Keys v000, v001 and so on, at that distance from the origin. */
export const line = (length) =>
  Array.from({ length }, (_, n) => record(`v${String(n).padStart(3, "0")}`, [n, 0], { n }));

/** A server with the index media/movies, and short ways to call it. */
export async function startVectors(options = {}, settings = {}) {
  const local = await startLocal(options);
  const clientFor = (more = {}) => {
    const client = new S3Vectors({ ...local.config, ...more });
    onTestFinished(() => client.destroy());
    return client;
  };
  const client = clientFor();
  await client.createVectorBucket(MEDIA);
  await client.createIndex({ ...MOVIES, ...SETTINGS, ...settings });

  /** Signs and sends what the SDK has no way to say. */
  const send = async (path, body, { method = "POST", headers = {} } = {}) => {
    const { hostname, port, host } = new URL(local.endpoint);
    const text = typeof body === "string" || Buffer.isBuffer(body) ? body : JSON.stringify(body);
    const signer = await client.config.signer();
    const signed = await signer.sign({ method, hostname, port, path, headers: { host }, body: text });
    const response = await fetch(local.endpoint + path, {
      method,
      headers: { ...signed.headers, ...headers },
      body: text,
    });
    const [name, hint] = ["x-amzn-errortype", "x-bento-hint"].map((header) => response.headers.get(header));
    return { status: response.status, name, hint, body: await response.json(), headers: response.headers };
  };
  return {
    ...local,
    client,
    clientFor,
    send,
    put: (...vectors) => client.putVectors({ ...MOVIES, vectors }),
    query: (more = {}) =>
      client.queryVectors({ ...MOVIES, topK: 10, queryVector: { float32: [0, 0] }, ...more }),
    stored: async () => keysOf(await client.listVectors(MOVIES)),
  };
}

/** What the app sees of a refusal, and its hint. */
export async function refused(promise) {
  const { name, message, fieldList, $metadata, $response } = await refusal(promise);
  return {
    status: $metadata?.httpStatusCode,
    name,
    message,
    fieldList,
    hint: $response?.headers["x-bento-hint"],
  };
}

export function invalid(message, more = {}) {
  return { status: 400, name: "ValidationException", message, ...more };
}

export function constraint(path, clause) {
  return invalid(`1 validation error detected. ${clause}`, { fieldList: [{ path, message: clause }] });
}
