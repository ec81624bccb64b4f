import { BedrockRuntimeClient, ConverseCommand } from "@aws-sdk/client-bedrock-runtime";
import { search } from "./chunk-index.js";

const bedrock = new BedrockRuntimeClient({});

/** Has a chat model answer from the tenant's nearest chunks. */
export async function answer(
  indexArn: string,
  tenant: string,
  question: string,
): Promise<string | undefined> {
  const sources = await search(indexArn, tenant, question);
  const { output } = await bedrock.send(
    new ConverseCommand({
      modelId: "amazon.nova-lite-v1:0",
      system: [{ text: `Answer from these notes alone:\n${sources.map(({ text }) => text).join("\n")}` }],
      messages: [{ role: "user", content: [{ text: question }] }],
    }),
  );
  return output?.message?.content?.[0]?.text;
}
