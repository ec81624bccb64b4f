import { BedrockEmbeddings } from "@langchain/aws";
import { S3VectorStore } from "./s3-vector-store.js";

const embeddings = new BedrockEmbeddings({ model: "amazon.titan-embed-text-v2:0" });

export const handbook = new S3VectorStore(embeddings, { vectorBucketName: "company", indexName: "handbook" });
