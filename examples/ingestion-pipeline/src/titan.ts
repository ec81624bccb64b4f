import { BedrockRuntimeClient, InvokeModelCommand } from "@aws-sdk/client-bedrock-runtime";

export const DIMENSION = 256;

const bedrock = new BedrockRuntimeClient({});

export async function embed(inputText: string): Promise<number[]> {
  const { body } = await bedrock.send(
    new InvokeModelCommand({
      modelId: "amazon.titan-embed-text-v2:0",
      contentType: "application/json",
      body: JSON.stringify({ inputText, dimensions: DIMENSION }),
    }),
  );
  return JSON.parse(body.transformToString()).embedding;
}
