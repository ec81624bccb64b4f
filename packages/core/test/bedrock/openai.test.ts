import OpenAI from "openai";
import { expect, test } from "vitest";
import { embedLexically } from "../../src/embedding/lexical.js";
import { refusal, startLocal } from "../support/local.js";

const model = "text-embedding-3-small";
const vectorOf = (text, dimension) => [...embedLexically(text, dimension)];

async function start(options = {}) {
  const s3 = await startLocal(options);
  const openai = new OpenAI({ baseURL: `${s3.endpoint}/v1`, apiKey: "any", maxRetries: 0 });
  return { ...s3, openai };
}

test("answers OpenAI's client, which asks for base64", async () => {
  const { openai } = await start();
  expect(await openai.embeddings.create({ model, input: ["shark", "robot"] })).toEqual({
    object: "list",
    model,
    data: [
      { object: "embedding", index: 0, embedding: vectorOf("shark", 1536) },
      { object: "embedding", index: 1, embedding: vectorOf("robot", 1536) },
    ],
    usage: { prompt_tokens: 2, total_tokens: 2 },
  });
});

test.each([
  [{ model, dimensions: 8 }, 8],
  [{ model: "text-embedding-3-large" }, 3072],
  [{ model: "nomic-embed-text", dimensions: 768 }, 768],
])("gives floats for %j", async (request, dimension) => {
  const { openai } = await start();
  const { data } = await openai.embeddings.create({ ...request, input: "shark", encoding_format: "float" });
  expect(data[0].embedding).toEqual(vectorOf("shark", dimension));
});

test.each([
  [{ input: "" }, "input", '"input" must be a string, or a list of 1 to 2048 strings. None may be empty.'],
  [{ input: [[1, 2]] }, "input", "Bento embeds text, not token ids. Have the client send strings."],
  [
    { input: "word ".repeat(10_000) },
    "input",
    "This model's maximum context length is 8192 tokens, however you requested 10000 tokens.",
  ],
  [{ dimensions: 1537 }, "dimensions", '"dimensions" must be a whole number from 1 to 1536.'],
  [
    { model: "text-embedding-ada-002", dimensions: 8 },
    "dimensions",
    "This model does not support specifying dimensions.",
  ],
  [{ encoding_format: "hex" }, "encoding_format", '"encoding_format" must be "float" or "base64".'],
  [{ model: undefined }, "model", "You must provide a model parameter."],
  [{ dimension: 8 }, null, "Unrecognized request argument supplied: dimension"],
])("refuses bad request %# in OpenAI's shape", async (request, param, message) => {
  const { openai } = await start();
  expect(await refusal(openai.embeddings.create({ model, input: "shark", ...request }))).toMatchObject({
    status: 400,
    error: { type: "invalid_request_error", param, message },
  });
});

test("names the other routes, with a status that no client retries", async () => {
  const { openai, endpoint } = await start();
  expect((await refusal(openai.responses.create({ model: "gpt-4o", input: "Hi" }))).message).toBe(
    "400 Bento does not serve CreateResponse. s3.reply() answers chat completions, not the Responses API: " +
      "with the AI SDK, use openai.chat(model). To send it to a mock server, set the option forward.openai.",
  );
  expect((await refusal(openai.models.list())).message).toContain("400 Bento does not serve GET /v1/models.");
  const withoutVersion = new OpenAI({ baseURL: endpoint, apiKey: "any" });
  expect((await refusal(withoutVersion.embeddings.create({ model, input: "a" }))).message).toContain(
    `An OpenAI client's base URL must end in "/v1".`,
  );
});

test("needs no key, unless the server has keys of its own", async () => {
  const post = ({ endpoint }, headers = {}) =>
    fetch(`${endpoint}/v1/embeddings`, {
      method: "POST",
      headers,
      body: JSON.stringify({ model, input: "a" }),
    });
  expect((await post(await start())).status).toBe(200);
  const policy = { Statement: { Effect: "Allow", Action: "s3:*", Resource: "*" } };
  const locked = await start({
    credentials: [
      { accessKeyId: "app", secretAccessKey: "secret" },
      { accessKeyId: "files", secretAccessKey: "limited", policy },
    ],
  });
  expect((await post(locked)).status).toBe(403);
  expect((await post(locked, { authorization: "Bearer limited" })).status).toBe(403);
  expect((await post(locked, { authorization: "Bearer secret" })).status).toBe(200);
});
