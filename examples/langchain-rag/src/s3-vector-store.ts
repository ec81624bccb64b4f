import { randomUUID } from "node:crypto";
import {
  CreateIndexCommand,
  CreateVectorBucketCommand,
  DeleteVectorsCommand,
  PutVectorsCommand,
  QueryVectorsCommand,
  type QueryVectorsCommandInput,
  S3VectorsClient,
} from "@aws-sdk/client-s3vectors";
import { Document } from "@langchain/core/documents";
import type { EmbeddingsInterface } from "@langchain/core/embeddings";
import { VectorStore } from "@langchain/core/vectorstores";

interface Address {
  vectorBucketName: string;
  indexName: string;
}

type Filter = Record<string, QueryVectorsCommandInput["filter"] & {}>;

const BATCH = 500;

/** Keeps each document's text in the metadata key `pageContent`. Scores are cosine distances. */
export class S3VectorStore extends VectorStore {
  declare FilterType: Filter;
  readonly #client = new S3VectorsClient({});
  readonly #address: Address;

  constructor(embeddings: EmbeddingsInterface, address: Address) {
    super(embeddings, address);
    this.#address = address;
  }

  _vectorstoreType(): string {
    return "s3vectors";
  }

  async create(dimension: number): Promise<void> {
    await this.#client.send(
      new CreateVectorBucketCommand({ vectorBucketName: this.#address.vectorBucketName }),
    );
    await this.#client.send(
      new CreateIndexCommand({
        ...this.#address,
        dimension,
        dataType: "float32",
        distanceMetric: "cosine",
        // Filterable metadata is limited to 2 KB, which a page of text passes.
        metadataConfiguration: { nonFilterableMetadataKeys: ["pageContent"] },
      }),
    );
  }

  async addDocuments(documents: Document[]): Promise<string[]> {
    const vectors = await this.embeddings.embedDocuments(documents.map(({ pageContent }) => pageContent));
    return this.addVectors(vectors, documents);
  }

  async addVectors(vectors: number[][], documents: Document[]): Promise<string[]> {
    const records = documents.map(({ id, metadata, pageContent }, i) => ({
      key: id ?? randomUUID(),
      data: { float32: vectors[i] ?? [] },
      metadata: { ...metadata, pageContent },
    }));
    for (let start = 0; start < records.length; start += BATCH) {
      await this.#client.send(
        new PutVectorsCommand({ ...this.#address, vectors: records.slice(start, start + BATCH) }),
      );
    }
    return records.map(({ key }) => key);
  }

  override async delete({ ids }: { ids: string[] }): Promise<void> {
    await this.#client.send(new DeleteVectorsCommand({ ...this.#address, keys: ids }));
  }

  async similaritySearchVectorWithScore(
    float32: number[],
    topK: number,
    filter?: Filter,
  ): Promise<[Document, number][]> {
    const { vectors = [] } = await this.#client.send(
      new QueryVectorsCommand({
        ...this.#address,
        queryVector: { float32 },
        topK,
        filter,
        returnDistance: true,
        returnMetadata: true,
      }),
    );
    return vectors.map(({ key, distance = 0, metadata: stored }) => {
      const { pageContent, ...metadata } = stored as { pageContent: string };
      return [new Document({ id: key, pageContent, metadata }), distance];
    });
  }
}
