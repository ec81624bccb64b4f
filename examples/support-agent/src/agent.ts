import { bedrock } from "@ai-sdk/amazon-bedrock";
import { openai } from "@ai-sdk/openai";
import { S3Vectors } from "@aws-sdk/client-s3vectors";
import { embed, generateText, Output, stepCountIs, streamText, tool } from "ai";
import { z } from "zod";

const vectors = new S3Vectors({});

const searchPolicies = tool({
  description: "Finds the shop's policy on a subject.",
  inputSchema: z.object({ query: z.string() }),
  async execute({ query }) {
    const { embedding } = await embed({
      model: bedrock.embedding("amazon.titan-embed-text-v2:0"),
      value: query,
    });
    const found = await vectors.queryVectors({
      vectorBucketName: "support",
      indexName: "policies",
      queryVector: { float32: embedding },
      topK: 1,
      returnMetadata: true,
    });
    return found.vectors?.map(({ metadata }) => metadata);
  },
});

/** Streams an answer from a Bedrock model that may search the policies first. */
export function answer(question: string): AsyncIterable<string> {
  return streamText({
    model: bedrock("us.amazon.nova-pro-v1:0"),
    system: "Answer from the shop's policies.",
    prompt: question,
    tools: { searchPolicies },
    stopWhen: stepCountIs(5),
  }).textStream;
}

/** Has an OpenAI model say which team should get a message. */
export async function route(message: string): Promise<string> {
  const { output } = await generateText({
    model: openai.chat("gpt-4o-mini"),
    output: Output.object({ schema: z.object({ team: z.enum(["billing", "shipping"]) }) }),
    prompt: `Which team should answer this? ${message}`,
  });
  return output.team;
}
