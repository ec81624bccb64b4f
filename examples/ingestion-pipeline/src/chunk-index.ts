import {
  CreateIndexCommand,
  CreateVectorBucketCommand,
  DeleteVectorsCommand,
  PutVectorsCommand,
  paginateListVectors,
  QueryVectorsCommand,
  S3VectorsClient,
} from "@aws-sdk/client-s3vectors";
import { DIMENSION, embed } from "./titan.js";

export type Chunk = {
  tenant: string;
  /** The key of the document in S3. */
  source: string;
  text: string;
  /** In epoch seconds. */
  expireAt: number;
};

export interface Hit {
  key: string;
  distance: number;
  text: string;
}

// The most that PutVectors and DeleteVectors take at once.
const BATCH = 500;
const MAX_DISTANCE = 0.75;

const client = new S3VectorsClient({});

/** Returns the ARN, by which every other call names the index. */
export async function createIndex(vectorBucketName: string, indexName: string): Promise<string> {
  await client.send(new CreateVectorBucketCommand({ vectorBucketName }));
  const { indexArn } = await client.send(
    new CreateIndexCommand({
      vectorBucketName,
      indexName,
      dataType: "float32",
      dimension: DIMENSION,
      distanceMetric: "cosine",
      metadataConfiguration: { nonFilterableMetadataKeys: ["text"] },
    }),
  );
  return indexArn as string;
}

export async function putChunks(indexArn: string, chunks: Map<string, Chunk>): Promise<void> {
  for (const batch of batchesOf([...chunks])) {
    const vectors = [];
    for (const [key, metadata] of batch)
      vectors.push({ key, metadata, data: { float32: await embed(metadata.text) } });
    await client.send(new PutVectorsCommand({ indexArn, vectors }));
  }
}

/** S3 Vectors has no delete by filter, so this lists the whole index. Returns how many were deleted. */
export async function deleteChunks(
  indexArn: string,
  isDue: (chunk: Chunk, key: string) => boolean,
): Promise<number> {
  const due: string[] = [];
  for await (const { vectors = [] } of paginateListVectors({ client }, { indexArn, returnMetadata: true })) {
    for (const { key = "", metadata } of vectors) if (isDue(metadata as Chunk, key)) due.push(key);
  }
  for (const keys of batchesOf(due)) await client.send(new DeleteVectorsCommand({ indexArn, keys }));
  return due.length;
}

export async function search(indexArn: string, tenant: string, question: string): Promise<Hit[]> {
  const { vectors = [] } = await client.send(
    new QueryVectorsCommand({
      indexArn,
      queryVector: { float32: await embed(question) },
      topK: 5,
      filter: { tenant },
      returnDistance: true,
      returnMetadata: true,
    }),
  );
  return vectors
    .map(({ key = "", distance = Infinity, metadata }) => ({ key, distance, text: (metadata as Chunk).text }))
    .filter(({ distance }) => distance <= MAX_DISTANCE);
}

function* batchesOf<T>(items: T[]): Generator<T[]> {
  for (let start = 0; start < items.length; start += BATCH) yield items.slice(start, start + BATCH);
}
