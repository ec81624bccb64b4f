import { PutVectorsCommand, QueryVectorsCommand, S3VectorsClient } from "@aws-sdk/client-s3vectors";
import { embed } from "./embed.js";

const client = new S3VectorsClient({});
const index = { vectorBucketName: "media", indexName: "movies" };

export interface Movie {
  key: string;
  title: string;
  year: number;
  genres: string[];
  plot: string;
}

export type Match = Movie & { distance: number };

export async function addMovie({ key, ...metadata }: Movie): Promise<void> {
  const float32 = await embed(`${metadata.title}\n${metadata.plot}`);
  await client.send(new PutVectorsCommand({ ...index, vectors: [{ key, data: { float32 }, metadata }] }));
}

export async function searchMovies(query: string, { genre }: { genre?: string } = {}): Promise<Match[]> {
  const { vectors = [] } = await client.send(
    new QueryVectorsCommand({
      ...index,
      queryVector: { float32: await embed(query) },
      topK: 5,
      filter: genre === undefined ? undefined : { genres: genre },
      returnMetadata: true,
      returnDistance: true,
    }),
  );
  return vectors.map(({ key, distance, metadata }) => ({ key, distance, ...(metadata as object) }) as Match);
}
