const { BedrockAgentRuntime } = require("@aws-sdk/client-bedrock-agent-runtime");
const { BedrockRuntime } = require("@aws-sdk/client-bedrock-runtime");
const OpenAI = require("openai");
const { put } = require("./app.js");

const bedrock = new BedrockRuntime({});

async function ask(text) {
  const messages = [{ role: "user", content: [{ text }] }];
  const { output } = await bedrock.converse({ modelId: "amazon.nova-lite-v1:0", messages });
  return output.message.content[0].text;
}

function notifying(queue) {
  const rule = { QueueArn: `arn:aws:sqs:us-east-1:123456789012:${queue}`, Events: ["s3:ObjectCreated:*"] };
  return { notifications: { QueueConfigurations: [rule] } };
}

module.exports = ({ describe, test, concurrent, baseline, expect }) => {
  describe("in a baseline", () => {
    baseline((s3) => {
      s3.reply({ text: "once", times: 1 });
      s3.reply({ prompt: /refund/, text: "usual" });
    });

    test("a test's reply wins", async (s3) => {
      s3.reply({ prompt: /refund/, text: "own" });
      expect([await ask("refund"), await ask("refund")]).toEqual(["once", "own"]);
      await expect(s3).toHaveReceived("Converse", { prompt: /refund/, times: 2 });
    });

    test("the next test starts afresh", async () => {
      expect([await ask("refund"), await ask("refund")]).toEqual(["once", "usual"]);
    });
  });

  test("has no reply", async (s3) => {
    s3.reply({ prompt: /shipping/, text: "Two days." });
    await ask("refund");
  });

  test("the agent runtime stays on this machine", async () => {
    for (const endpoint of [undefined, "https://bedrock-agent-runtime.us-east-1.amazonaws.com"]) {
      const rerank = new BedrockAgentRuntime({ endpoint }).rerank({});
      await expect(rerank).rejects.toThrow("Bento does not serve Rerank.");
    }
    const endpoint = "https://vpce-1.bedrock-agent-runtime.us-east-1.vpce.amazonaws.com";
    await expect(new BedrockAgentRuntime({ endpoint }).rerank({})).rejects.toThrow(
      "Stopped a request to Bedrock",
    );
  });

  test("OpenAI's own address is served, but only with Bento's key", async (s3) => {
    s3.reply({ text: "ok" });
    const complete = (apiKey) =>
      new OpenAI({ baseURL: "https://api.openai.com/v1", apiKey, maxRetries: 0 }).chat.completions.create({
        model: "gpt-4o",
        messages: [{ role: "user", content: "Hi" }],
      });
    const { choices } = await complete(s3.clientConfig.credentials.secretAccessKey);
    expect(choices[0].message.content).toBe("ok");
    await expect(complete("another")).rejects.toThrow("Connection error.");
  });

  test("notifies a missing queue", async (s3) => {
    s3.seed({ buckets: { shared: notifying("absent") } });
    await put("lost");
  });

  test("notifies a queue", async (s3) => {
    s3.createBucket("shared", notifying("jobs"));
    await put("awaited");
    await s3.settled();
    await put("not-awaited");
  });

  test("notifies nobody", () => put("unheard"));

  // Playwright runs one test at a time in a worker.
  if (!concurrent) return;
  describe("at once", () => {
    const arrivals = [];
    const bothAreReady = Promise.all([1, 2].map(() => new Promise((resolve) => arrivals.push(resolve))));
    for (const text of ["a", "b"]) {
      concurrent(`${text} has its own reply`, async (s3) => {
        s3.reply({ text });
        arrivals.pop()();
        await bothAreReady;
        expect(await ask("refund")).toBe(text);
      });
    }
  });
};
