import {
  BedrockRuntimeClient,
  InvokeModelCommand,
  InvokeModelWithResponseStreamCommand,
} from "@aws-sdk/client-bedrock-runtime";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { embedLexically, lengthOf } from "../../src/embedding/lexical.js";
import { refusal, startLocal } from "../support/local.js";

const TITAN_1 = "amazon.titan-embed-text-v1";
const TITAN_2 = "amazon.titan-embed-text-v2:0";
const COHERE_3 = "cohere.embed-english-v3";
const COHERE_4 = "cohere.embed-v4:0";
const NOVA = "amazon.nova-2-multimodal-embeddings-v1:0";

const vectorOf = (text, dimension) => [...embedLexically(text, dimension)];
const cohere = (more = {}) => ({ texts: ["shark", "robot"], input_type: "search_query", ...more });
const nova = (text = {}, more = {}) => ({
  taskType: "SINGLE_EMBEDDING",
  singleEmbeddingParams: {
    embeddingPurpose: "GENERIC_INDEX",
    text: { truncationMode: "END", value: "shark", ...text },
    ...more,
  },
});

async function start(options = {}) {
  const local = await startLocal(options);
  const invoke = async (modelId, body, client = local.bedrock) => {
    const text = typeof body === "string" ? body : JSON.stringify(body);
    const reply = await client.send(new InvokeModelCommand({ modelId, body: text }));
    return JSON.parse(reply.body.transformToString());
  };
  return { ...local, invoke };
}

describe("Titan", () => {
  test("v2 gives 1024 values of length 1, or as asked", async () => {
    const { invoke } = await start();
    const embedding = vectorOf("a big shark", 1024);
    expect(await invoke(TITAN_2, { inputText: "a big shark" })).toEqual({
      embedding,
      inputTextTokenCount: 3,
      embeddingsByType: { float: embedding },
    });
    const raw = await invoke(TITAN_2, { inputText: "shark", dimensions: 256, normalize: false });
    expect(raw.embedding).toEqual(vectorOf("shark", 256).map((value) => value * 16));
  });

  test("v2 leaves out the floats when only binary is asked for", async () => {
    const { invoke } = await start();
    expect(
      await invoke(TITAN_2, { inputText: "shark", dimensions: 512, embeddingTypes: ["binary"] }),
    ).toEqual({
      inputTextTokenCount: 1,
      embeddingsByType: { binary: vectorOf("shark", 512).map((value) => Number(value > 0)) },
    });
  });

  test("v1 gives 1536 values that are not of length 1", async () => {
    const { invoke } = await start();
    const reply = await invoke(TITAN_1, { inputText: "shark" });
    expect(Object.keys(reply)).toEqual(["embedding", "inputTextTokenCount"]);
    expect(reply.embedding).toHaveLength(1536);
    expect(lengthOf(reply.embedding)).toBeCloseTo(16);
  });
});

describe("Cohere", () => {
  test.each([COHERE_3, "cohere.embed-multilingual-v3"])("%s gives a list of floats", async (model) => {
    const { invoke } = await start();
    expect(await invoke(model, cohere())).toEqual({
      id: expect.any(String),
      texts: ["shark", "robot"],
      response_type: "embeddings_floats",
      embeddings: [vectorOf("shark", 1024), vectorOf("robot", 1024)],
    });
  });

  test("gives each type that is asked for", async () => {
    const { invoke } = await start();
    const reply = await invoke(COHERE_3, cohere({ embedding_types: ["int8", "uint8", "binary", "ubinary"] }));
    const { int8, uint8, binary, ubinary } = reply.embeddings;
    const floats = vectorOf("shark", 1024);
    expect(reply.response_type).toBe("embeddings_by_type");
    expect(int8[0].map(Math.sign)).toEqual(floats.map(Math.sign));
    expect(Math.max(...int8[0].map(Math.abs))).toBe(127);
    expect(uint8[0]).toEqual(int8[0].map((value) => value + 128));
    expect(ubinary[0].map((byte) => byte.toString(2).padStart(8, "0")).join("")).toBe(
      floats.map((value) => Number(value > 0)).join(""),
    );
    expect(binary[0]).toEqual(ubinary[0].map((byte) => byte - 128));
  });

  test("v4 always answers by type, and cuts from either side", async () => {
    const { invoke } = await start();
    expect((await invoke(COHERE_4, cohere())).embeddings).toEqual({
      float: [vectorOf("shark", 1536), vectorOf("robot", 1536)],
    });
    const cut = async (truncate) =>
      (
        await invoke(
          COHERE_4,
          cohere({ texts: ["fish bird"], max_tokens: 1, output_dimension: 256, truncate }),
        )
      ).embeddings.float[0];
    expect(await cut("RIGHT")).toEqual(vectorOf("fish", 256));
    expect(await cut("LEFT")).toEqual(vectorOf("bird", 256));
    expect((await refusal(cut("NONE"))).message).toBe(
      "Invalid parameter combination: text 0 has 2 tokens, and the limit is 1.",
    );
  });
});

test("Nova gives 3072 values, and says when it cut the text", async () => {
  const { invoke } = await start();
  expect(await invoke(NOVA, nova())).toEqual({
    embeddings: [{ embeddingType: "TEXT", embedding: vectorOf("shark", 3072) }],
  });
  const value = `fish${" ".repeat(9000)}bird`;
  expect(await invoke(NOVA, nova({ value, truncationMode: "START" }, { embeddingDimension: 384 }))).toEqual({
    embeddings: [{ embeddingType: "TEXT", embedding: vectorOf("bird", 384), truncatedCharLength: 8192 }],
  });
});

test("takes a model by its profile or ARN", async () => {
  const { invoke } = await start();
  const { embeddings } = await invoke(COHERE_4, cohere());
  for (const id of [
    `us.${COHERE_4}`,
    `arn:aws:bedrock:us-east-1::foundation-model/${COHERE_4}`,
    `arn:aws:bedrock:us-east-1:123456789012:inference-profile/global.${COHERE_4}`,
  ]) {
    expect((await invoke(id, cohere())).embeddings).toEqual(embeddings);
  }
});

test("answers over HTTP/1.1 too, with Bedrock's headers", async () => {
  const { endpoint } = await start();
  const response = await fetch(`${endpoint}/model/${encodeURIComponent(TITAN_2)}/invoke`, {
    method: "POST",
    headers: { authorization: "Bearer any" },
    body: JSON.stringify({ inputText: "a big shark" }),
  });
  expect((await response.json()).embedding).toHaveLength(1024);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "content-type": "application/json",
    "x-amzn-requestid": expect.any(String),
    "x-amzn-bedrock-input-token-count": "3",
    "x-amzn-bedrock-invocation-latency": expect.stringMatching(/^\d+$/),
  });
});

describe("refusals", () => {
  test.each([
    [TITAN_2, "{", ""],
    [TITAN_2, { inputText: "" }, ": expected minLength: 1, actual: 0"],
    [TITAN_2, { inputText: "x".repeat(52_611) }, ": expected maxLength: 50000, actual: 52611"],
    [TITAN_2, { inputText: 7 }, ": #/inputText: expected type: String, found: Integer"],
    [TITAN_2, { inputText: "a", dimensions: 300 }, ": #/dimensions: 300 is not a valid enum value"],
    [TITAN_1, { inputText: "a", dimensions: 256 }, ": #: extraneous key [dimensions] is not permitted"],
    [TITAN_1, '{"inputText":"a","__proto__":1}', ": #: extraneous key [__proto__] is not permitted"],
    [
      COHERE_3,
      { inputText: "a" },
      ": #: required key [texts] not found#: required key [input_type] not found#: extraneous key [inputText] is not permitted",
    ],
    [COHERE_3, cohere({ texts: ["x".repeat(2049)] }), ": #/texts/0: expected maxLength: 2048, actual: 2049"],
    [
      COHERE_3,
      cohere({ texts: Array(97).fill("a") }),
      ": #/texts: expected maximum item count: 96, found: 97",
    ],
    [COHERE_4, cohere({ truncate: "END" }), ": #/truncate: END is not a valid enum value"],
    [
      NOVA,
      nova({ truncationMode: "NONE", value: "x".repeat(8193) }),
      ": #/singleEmbeddingParams/text/value: expected maxLength: 8192, actual: 8193",
    ],
  ])("%s: malformed body %#", async (model, body, problems) => {
    const { invoke } = await start();
    expect(await refusal(invoke(model, body))).toMatchObject({
      name: "ValidationException",
      message: `Malformed input request${problems}, please reformat your input and try again.`,
      $metadata: { httpStatusCode: 400 },
    });
  });

  test("Titan never truncates", async () => {
    const { invoke } = await start();
    await invoke(TITAN_2, { inputText: "word ".repeat(8192) });
    expect((await refusal(invoke(TITAN_2, { inputText: "word ".repeat(9875) }))).message).toBe(
      "400 Bad Request: Too many input tokens. Max input tokens: 8192, request input token count: 9875 ",
    );
  });

  test("a misspelt model gets AWS's message, and the right name as a hint", async () => {
    const { invoke } = await start();
    const error = await refusal(invoke("amazon.titan-embed-text-v2:1", { inputText: "a" }));
    expect(error.message).toBe("The provided model identifier is invalid.");
    expect(error.$response.headers["x-bento-hint"]).toContain(`Did you mean "${TITAN_2}"?`);
  });

  test("other models, operations and media are refused by name", async () => {
    const { invoke, bedrock } = await start();
    const modelId = "meta.llama3-8b-instruct-v1:0";
    const messageOf = async (call) => (await refusal(call)).message;
    expect(await messageOf(invoke(modelId, "hello"))).toBe(
      `The provided model identifier is invalid. Bento serves InvokeModel for embeddings only, not for "${modelId}". ` +
        "s3.reply() answers Converse. To send InvokeModel to a mock server, set the option forward.bedrock.",
    );
    expect(
      await messageOf(bedrock.send(new InvokeModelWithResponseStreamCommand({ modelId, body: "{}" }))),
    ).toBe(
      "Bento does not serve InvokeModelWithResponseStream. s3.reply() answers ConverseStream. " +
        "To send it to a mock server, set the option forward.bedrock.",
    );
    expect(await messageOf(invoke(COHERE_4, { images: ["data:"], input_type: "image" }))).toBe(
      'Bento embeds plain text only, and does not implement "images".',
    );
  });

  test("a key needs its secret and bedrock:InvokeModel", async () => {
    const Resource = `arn:aws:bedrock:*::foundation-model/${TITAN_2}`;
    const policy = { Statement: { Effect: "Allow", Action: "bedrock:InvokeModel", Resource } };
    const { invoke, config } = await start({
      credentials: [{ accessKeyId: "app", secretAccessKey: "s", policy }],
    });
    await invoke(TITAN_2, { inputText: "a" });
    expect((await refusal(invoke(TITAN_1, { inputText: "a" }))).name).toBe("AccessDeniedException");
    const wrong = new BedrockRuntimeClient({
      ...config,
      credentials: { accessKeyId: "app", secretAccessKey: "t" },
    });
    onTestFinished(() => wrong.destroy());
    expect((await refusal(invoke(TITAN_2, { inputText: "a" }, wrong))).name).toBe(
      "InvalidSignatureException",
    );
  });

  test("no body causes a 500", async () => {
    const { invoke } = await start();
    const field = fc.constantFrom(
      ...[
        "inputText",
        "dimensions",
        "texts",
        "input_type",
        "embedding_types",
        "max_tokens",
        "singleEmbeddingParams",
      ],
    );
    const model = fc.constantFrom([TITAN_2, { inputText: "a" }], [COHERE_4, cohere()], [NOVA, nova()]);
    await fc.assert(
      fc.asyncProperty(model, field, fc.jsonValue(), async ([id, body], name, value) => {
        const outcome = await invoke(id, { ...body, [name]: value }).then(
          () => "ok",
          (error) => error.name,
        );
        expect(["ok", "ValidationException"]).toContain(outcome);
      }),
      { seed: 1, numRuns: 80 },
    );
  });
});
