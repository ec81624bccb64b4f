import { Memory } from "mem0ai/oss";

/** What the agent remembers of its customers. mem0 has the chat model pick the facts out of each message. */
export function createMemory(): Memory {
  return new Memory({
    llm: { provider: "aws_bedrock", config: { model: "amazon.nova-lite-v1:0" } },
    embedder: { provider: "aws_bedrock", config: { model: "amazon.titan-embed-text-v2:0" } },
    vectorStore: {
      provider: "s3_vectors",
      config: { vectorBucketName: "support", collectionName: "memories", dimension: 1024 },
    },
    disableHistory: true,
  });
}
