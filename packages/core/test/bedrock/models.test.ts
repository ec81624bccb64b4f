import { InvokeModelCommand } from "@aws-sdk/client-bedrock-runtime";
import OpenAI from "openai";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { countTokens, keepTokens } from "../../src/bedrock/tokens.js";
import { embedLexically } from "../../src/embedding/lexical.js";
import { refusal, startLocal } from "../support/local.js";

const TITAN = "amazon.titan-embed-text-v2:0";
const COHERE_3 = "cohere.embed-english-v3";
const COHERE_4 = "cohere.embed-v4:0";
const INVALID = "The provided model identifier is invalid.";
const PROFILE = "arn:aws:bedrock:us-east-1:123456789012:application-inference-profile/a1b2c3d4e5f6";
const CONFIG = `
inferenceProfiles:
  a1b2c3d4e5f6: amazon.titan-embed-text-v2:0
`;

const titan = { inputText: "shark" };
const cohere = { texts: ["shark"], input_type: "search_query" };
const hintOf = (error) => error.$response.headers["x-bento-hint"];

async function start(options = {}) {
  const local = await startLocal(options);
  const invoke = async (modelId, body) => {
    const reply = await local.bedrock.send(new InvokeModelCommand({ modelId, body: JSON.stringify(body) }));
    return JSON.parse(reply.body.transformToString());
  };
  return { ...local, invoke };
}

describe("model ids", () => {
  test("Titan G1's other id is served", async () => {
    const { invoke } = await start();
    expect(await invoke("amazon.titan-embed-g1-text-02", titan)).toEqual(
      await invoke("amazon.titan-embed-text-v1", titan),
    );
  });

  test("a profile that is on no model card is invalid", async () => {
    const { invoke } = await start();
    for (const id of [
      `us.${TITAN}`,
      `global.${COHERE_3}`,
      `apac.${COHERE_4}`,
      `arn:aws:bedrock:us-east-1:123456789012:inference-profile/us.${TITAN}`,
    ]) {
      expect(await refusal(invoke(id, titan))).toMatchObject({
        name: "ValidationException",
        message: INVALID,
      });
    }
    expect(hintOf(await refusal(invoke("eu.amazon.titan-embed-text-v1", titan)))).toBe(
      'AWS has no inference profile "eu.amazon.titan-embed-text-v1". Use "amazon.titan-embed-text-v1". If AWS has added it since, map it in the option "inferenceProfiles".',
    );
  });

  test("under the region option, a profile must suit the region", async () => {
    const { invoke } = await start({ region: "eu-central-1" });
    for (const prefix of ["eu", "global"]) await invoke(`${prefix}.${COHERE_4}`, cohere);
    expect((await refusal(invoke(`us.${COHERE_4}`, cohere))).message).toBe(INVALID);
    const plain = await refusal(invoke(COHERE_4, cohere));
    expect(plain.message).toContain("with on-demand throughput isn’t supported");
    expect(hintOf(plain)).toContain(`Use "eu.${COHERE_4}" or "global.${COHERE_4}".`);
  });

  test("the config maps a profile to its model", async () => {
    const provisioned = "arn:aws:bedrock:us-east-1:123456789012:provisioned-model/xyz";
    const { invoke } = await start({
      inferenceProfiles: {
        ...parse(CONFIG).inferenceProfiles,
        [provisioned]: `arn:aws:bedrock:us-east-1:123456789012:inference-profile/us.${COHERE_4}`,
        [`apac.${COHERE_4}`]: COHERE_4,
      },
    });
    expect(await invoke(PROFILE, titan)).toEqual(await invoke(TITAN, titan));
    for (const id of [provisioned, `apac.${COHERE_4}`]) {
      expect((await invoke(id, cohere)).embeddings.float[0]).toHaveLength(1536);
    }
    expect((await refusal(invoke(`${PROFILE}0`, titan))).message).toBe(
      `${INVALID} Bento does not know which model is behind "${PROFILE}0". Name it in the option inferenceProfiles: { "${PROFILE}0": "MODEL_ID" }.`,
    );
  });

  test("a profile needs permission on itself and on its model", async () => {
    const allow = (Resource, Condition) => ({ Effect: "Allow", Action: "bedrock:*", Resource, Condition });
    const withPolicy = (...Statement) =>
      start({
        ...parse(CONFIG),
        credentials: [{ accessKeyId: "app", secretAccessKey: "s", policy: { Statement } }],
      });
    const model = `arn:aws:bedrock:*::foundation-model/${TITAN}`;
    const onlyProfile = await withPolicy(allow(PROFILE));
    expect((await refusal(onlyProfile.invoke(PROFILE, titan))).name).toBe("AccessDeniedException");
    const both = await withPolicy(
      allow(PROFILE),
      allow(model, { StringEquals: { "bedrock:InferenceProfileArn": PROFILE } }),
    );
    await both.invoke(PROFILE, titan);
    expect((await refusal(both.invoke(TITAN, titan))).name).toBe("AccessDeniedException");
  });

  test("an embedding model that Bento lacks is named, with those that it has", async () => {
    const { invoke } = await start();
    for (const id of ["amazon.titan-embed-image-v1", "twelvelabs.marengo-embed-3-0-v1:0"]) {
      expect((await refusal(invoke(id, titan))).message).toMatch(
        `Bento does not implement the embedding model "${id}". Bento's embedding models are: amazon.`,
      );
    }
    expect((await refusal(invoke("acme.embed-everything-v9", titan))).message).toMatch(
      `${INVALID} Bento has no model "acme.embed-everything-v9". Bento's embedding models are: amazon.`,
    );
  });
});

describe("token limits", () => {
  test("Titan takes 35,200 characters of English, and not 14,000 of Chinese, Japanese or Korean", async () => {
    const { invoke } = await start();
    const send = (sentence, length) => invoke(TITAN, { inputText: "".padEnd(length, sentence) });
    await send("The quick brown fox jumps over the lazy dog. ", 35_200);
    await send(
      "Customers may return any purchase within thirty days, provided they keep the receipt. ",
      35_200,
    );
    for (const sentence of [
      "今天的天气很好，我们去公园散步。",
      "これはテストの文章です。",
      "오늘은 날씨가 좋습니다. ",
      "3.14, ",
    ]) {
      await send(sentence, 4000);
      expect((await refusal(send(sentence, 14_000))).message).toContain("Too many input tokens");
    }
  });

  test("Cohere v3 cuts at 512 tokens, unless truncate is NONE", async () => {
    const { invoke } = await start();
    const send = (text, truncate) => invoke(COHERE_3, { ...cohere, texts: [text], truncate });
    const text = `${"a ".repeat(512)}zebra`;
    for (const long of [text, "字".repeat(600)]) {
      expect((await refusal(send(long, "NONE"))).message).toMatch(/tokens, and the limit is 512\.$/);
    }
    await send("a ".repeat(512), "NONE");
    const vectorOf = (kept) => [[...embedLexically(kept, 1024)]];
    expect((await send(text, "END")).embeddings).toEqual(vectorOf("a ".repeat(512)));
    expect((await send(text, "START")).embeddings).toEqual(vectorOf(text.slice(2)));
  });

  test("OpenAI takes 300,000 tokens in a request", async () => {
    const { endpoint } = await start();
    const openai = new OpenAI({ baseURL: `${endpoint}/v1`, apiKey: "any", maxRetries: 0 });
    const input = Array(100).fill("word ".repeat(6750));
    expect(await refusal(openai.embeddings.create({ model: "text-embedding-3-small", input }))).toMatchObject(
      {
        status: 400,
        error: {
          type: "max_tokens_per_request",
          code: "max_tokens_per_request",
          message: "Requested 675000 tokens, max 300000 tokens per request",
        },
      },
    );
  });

  test("a cut keeps something, and whole characters", () => {
    expect(keepTokens("start", "😀😀😀", 1)).toBe("😀");
    expect(keepTokens("end", "😀😀😁", 4)).toBe("😁");
    expect(countTokens(keepTokens("start", "x".repeat(4000), 100))).toBeLessThanOrEqual(100);
  });
});
