import { BedrockRuntimeClient, InvokeModelCommand } from "@aws-sdk/client-bedrock-runtime";
import { S3Vectors } from "@mastra/s3vectors";

export interface Article {
  id: string;
  text: string;
  product: string;
  year: number;
}

type Filter = Parameters<S3Vectors["query"]>[0]["filter"];

const indexName = "articles";
const bedrock = new BedrockRuntimeClient({});

export const store = new S3Vectors({
  id: "knowledge-base",
  vectorBucketName: "support",
  nonFilterableMetadataKeys: ["text"],
});

async function embed(texts: string[], purpose: "search_document" | "search_query"): Promise<number[][]> {
  const { body } = await bedrock.send(
    new InvokeModelCommand({
      modelId: "cohere.embed-english-v3",
      contentType: "application/json",
      body: JSON.stringify({ texts, input_type: purpose }),
    }),
  );
  return JSON.parse(body.transformToString()).embeddings;
}

export async function setUp(): Promise<void> {
  await store.createIndex({ indexName, dimension: 1024, metric: "cosine" });
}

export async function addArticles(articles: Article[]): Promise<void> {
  await store.upsert({
    indexName,
    ids: articles.map(({ id }) => id),
    vectors: await embed(
      articles.map(({ text }) => text),
      "search_document",
    ),
    metadata: articles.map(({ id: _, ...metadata }) => metadata),
  });
}

export async function reviseArticle({ id, ...metadata }: Article): Promise<void> {
  const [vector] = await embed([metadata.text], "search_document");
  await store.updateVector({ indexName, id, update: { vector, metadata } });
}

export async function removeArticle(id: string): Promise<void> {
  await store.deleteVector({ indexName, id });
}

export async function search(question: string, filter?: Filter): ReturnType<S3Vectors["query"]> {
  const [queryVector = []] = await embed([question], "search_query");
  return store.query({ indexName, queryVector, topK: 3, filter });
}
