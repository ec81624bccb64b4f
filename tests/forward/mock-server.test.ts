import { BedrockAgentRuntime } from "@aws-sdk/client-bedrock-agent-runtime";
import { BedrockRuntime } from "@aws-sdk/client-bedrock-runtime";
import { createEngine } from "@bento/core";
import { LLMock } from "@copilotkit/aimock";
import getPort from "get-port";
import OpenAI from "openai";
import { afterAll, describe, expect, test } from "vitest";
import { CLOSED_PORT, failureOf, startBento, startStub } from "./support.js";

const modelId = "anthropic.claude-3-haiku-20240307-v1:0";
const converse = (text) => ({ modelId, messages: [{ role: "user", content: [{ text }] }] });
const outcomes = (s3) => s3.requests().map((each) => `${each.operation} ${each.status} ${each.forwarded}`);
const rerank = { queries: [{ type: "TEXT", textQuery: { text: "refunds" } }], sources: [] };
const retrieve = { knowledgeBaseId: "KB12345678", retrievalQuery: { text: "refunds" } };

async function collect(stream) {
  const events = [];
  for await (const event of stream) events.push(event);
  return events;
}

describe("with aimock", async () => {
  const mock = new LLMock({ port: 0 });
  mock.onMessage("shipping", { content: "Two days." });
  await mock.start();
  const forward = { bedrock: mock.url, openai: mock.url };
  afterAll(() => mock.stop());

  test("Bento answers what it can, and the mock server the rest", async () => {
    const { s3, client } = await startBento({ forward });
    const bedrock = client(BedrockRuntime);
    s3.reply({ prompt: "refund", text: "Five days." });
    const textOf = async (question) =>
      (await bedrock.converse(converse(question))).output.message.content[0].text;
    expect([await textOf("refund"), await textOf("shipping")]).toEqual(["Five days.", "Two days."]);

    const events = await collect((await bedrock.converseStream(converse("shipping"))).stream);
    expect(events.map((event) => event.contentBlockDelta?.delta.text ?? "").join("")).toBe("Two days.");
    const body = JSON.stringify({ max_tokens: 9, messages: [{ role: "user", content: "shipping" }] });
    expect((await bedrock.invokeModel({ modelId, body })).body.transformToString()).toContain("Two days.");
    await bedrock.invokeModel({ modelId: "amazon.titan-embed-text-v2:0", body: '{"inputText":"a"}' });
    await failureOf(bedrock.invokeModel({ modelId: "amazon.titan-embed-text-v2:1", body: "{}" }));
    await failureOf(textOf("unknown to both"));
    expect(outcomes(s3)).toEqual([
      "Converse 200 undefined",
      "Converse 200 bedrock",
      "ConverseStream 200 bedrock",
      "InvokeModel 200 bedrock",
      "InvokeModel 200 undefined",
      "InvokeModel 400 undefined",
      "Converse 404 bedrock",
    ]);
    expect(s3.requests()[1].prompt).toBe("shipping");
    expect(s3.requests()[3].input).toEqual({ modelId, body: JSON.parse(body) });
  });

  test.for(["", "/v1/"])("OpenAI's other routes go to a URL that ends in %j", async (ending) => {
    const { s3 } = await startBento({ forward: { openai: mock.url + ending } });
    const openai = new OpenAI({ baseURL: s3.env.OPENAI_BASE_URL ?? CLOSED_PORT, apiKey: "any" });
    expect((await openai.responses.create({ model: "gpt-4o", input: "shipping" })).output_text).toBe(
      "Two days.",
    );
    const stream = openai.chat.completions.stream({
      model: "m",
      messages: [{ role: "user", content: "shipping" }],
    });
    expect(await stream.finalContent()).toBe("Two days.");
    await openai.embeddings.create({ model: "m", input: "a" });
    expect(outcomes(s3)).toEqual([
      "CreateResponse 200 openai",
      "CreateChatCompletion 200 openai",
      "CreateEmbedding 200 undefined",
    ]);
  });
});

test("the agent runtime is forwarded, after fault rules and permissions", async () => {
  const seen = [];
  const url = await startStub(({ url, body, headers }, response) => {
    seen.push({
      url,
      body: JSON.parse(body),
      own: Object.keys(headers).filter((name) => /bento/.test(name)),
    });
    response.end(JSON.stringify({ results: [{ index: 1, relevanceScore: 0.9 }] }));
  });
  const policy = { Statement: { Effect: "Allow", Action: "bedrock:Rerank", Resource: "*" } };
  const credentials = [{ accessKeyId: "app", secretAccessKey: "secret", policy }];
  const { s3, client } = await startBento({ forward: { bedrock: `${url}/mock/` }, credentials });
  const agent = client(BedrockAgentRuntime);
  s3.fail({ operation: "Rerank", error: "InternalServerException", times: 1 });
  expect((await agent.rerank(rerank)).results).toEqual([{ index: 1, relevanceScore: 0.9 }]);
  expect((await failureOf(agent.retrieve(retrieve))).message).toContain(
    "bedrock:Retrieve on resource: arn:aws:bedrock:us-east-1:123456789012:knowledge-base/KB12345678",
  );
  const unsigned = await fetch(`${s3.endpoint}/model/m/count-tokens`, { method: "POST", body: "{}" });
  expect(unsigned.status).toBe(403);
  expect(seen).toEqual([{ url: "/mock/rerank", body: rerank, own: ["x-bento-forwarded"] }]);
});

test("without the option, the agent runtime's calls fail by name", async () => {
  const { s3, client } = await startBento({ forward: { openai: CLOSED_PORT } });
  const agent = client(BedrockAgentRuntime);
  const errors = [await failureOf(agent.rerank(rerank)), await failureOf(agent.retrieve(retrieve))];
  expect(errors.map(({ message }) => message)).toEqual(
    ["Rerank", "Retrieve"].map(
      (name) => `Bento does not serve ${name}. To send it to a mock server, set the option forward.bedrock.`,
    ),
  );
  expect(s3.requests().map(({ status, input }) => [status, input])).toEqual([
    [400, rerank],
    [400, retrieve],
  ]);
});

test("a stream is passed on as it arrives, and ends when the client leaves", async () => {
  let closed;
  const url = await startStub((_, response) => {
    closed = new Promise((resolve) => response.on("close", resolve));
    response.write("data: first\n\n");
  });
  const { s3 } = await startBento({ forward: { openai: url } });
  const reader = (
    await fetch(`${s3.endpoint}/v1/responses`, { method: "POST", body: "{}" })
  ).body.getReader();
  expect(Buffer.from((await reader.read()).value).toString()).toBe("data: first\n\n");
  await reader.cancel();
  await closed;
});

test("a URL that leads nowhere, or back to Bento, is named", async () => {
  const port = await getPort({ host: "127.0.0.1" });
  const { s3, client } = await startBento({
    port,
    forward: { bedrock: CLOSED_PORT, openai: `http://127.0.0.1:${port}` },
  });
  expect((await failureOf(client(BedrockRuntime).converse(converse("a")))).message).toBe(
    `[bento] forward.bedrock (${CLOSED_PORT}) did not answer (ECONNREFUSED).\nStart the mock server first, or correct the URL.`,
  );
  const looped = await fetch(`${s3.endpoint}/v1/responses`, { method: "POST", body: "{}" });
  expect(await looped.text()).toContain("Point the option at a mock server, not at Bento itself.");
});

// Only the option is read: nothing is sent.
test.for([
  ["https://sqs.us-east-1.amazonaws.com", "sqs.us-east-1.amazonaws.com belongs to AWS"],
  ["https://SQS.cn-north-1.AMAZONAWS.com.cn./", "belongs to AWS"],
  ["https://sqs.us-east-1.api.aws:443", "belongs to AWS"],
  ["localhost:4566", "Give a URL, such as http://127.0.0.1:4566."],
  ["http://127.0.0.1:99999", "is not a URL"],
  ["http://user:password@127.0.0.1", "The URL has a user name"],
])("the option does not take %s", async ([sqs, message]) => {
  await expect(createEngine({ config: false, forward: { sqs } })).rejects.toThrow(message);
});
