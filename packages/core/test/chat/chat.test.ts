import { BedrockRuntime } from "@aws-sdk/client-bedrock-runtime";
import { startServer } from "@bento/core";
import { matchers } from "@bento/core/testing";
import fc from "fast-check";
import OpenAI from "openai";
import { afterAll, afterEach, describe, expect, onTestFinished, test } from "vitest";

expect.extend(matchers);

const server = await startServer({ config: false });
const { s3 } = server;
const bedrock = new BedrockRuntime(server.clientConfig);
const openai = new OpenAI({ baseURL: `${s3.endpoint}/v1`, apiKey: "any" });
afterEach(() => s3.reset());
afterAll(async () => {
  bedrock.destroy();
  await server.stop();
});

const modelId = "amazon.nova-lite-v1:0";
const user = (text) => ({ role: "user", content: [{ text }] });
const toolConfig = { tools: [{ toolSpec: { name: "search", inputSchema: { json: { type: "object" } } } }] };
const search = { name: "search", input: { query: "refund policy in Zürich" } };
const called = (...ids) => ({
  role: "assistant",
  content: ids.map((toolUseId) => ({ toolUse: { toolUseId, ...search } })),
});
const result = (toolUseId, content = [{ text: "found" }]) => ({
  role: "user",
  content: [{ toolResult: { toolUseId, content } }],
});

// Not the one in support/local.ts, which would load the whole engine from source.
const refusal = (call) =>
  call.then(
    () => expect.unreachable("The call succeeded."),
    (error) => error,
  );

async function ask(text, more = {}, client = bedrock) {
  const { output } = await client.converse({ modelId, messages: [user(text)], ...more });
  return output.message.content[0].text;
}

async function collect(stream) {
  const events = [];
  for await (const event of stream) events.push(event);
  return events;
}

describe("Converse", () => {
  test("answers with text", async () => {
    s3.reply({ prompt: /refund/, text: "Within five days." });
    expect(await bedrock.converse({ modelId, messages: [user("When is my refund?")] })).toEqual({
      $metadata: expect.objectContaining({ httpStatusCode: 200, requestId: expect.any(String) }),
      output: { message: { role: "assistant", content: [{ text: "Within five days." }] } },
      stopReason: "end_turn",
      usage: { inputTokens: 5, outputTokens: 4, totalTokens: 9 },
      metrics: { latencyMs: 0 },
    });
  });

  test("streams text and tool calls in AWS's order", async () => {
    s3.reply({ text: "Let me look.", toolUse: search });
    const { stream } = await bedrock.converseStream({ modelId, messages: [user("Refund?")], toolConfig });
    const delta = (contentBlockIndex, delta) => ({ contentBlockDelta: { contentBlockIndex, delta } });
    const toolUse = { name: "search", toolUseId: expect.stringMatching(/^tooluse_\w{22}$/) };
    expect(await collect(stream)).toEqual([
      { messageStart: { role: "assistant" } },
      ...["Let", " me", " look."].map((text) => delta(0, { text })),
      { contentBlockStop: { contentBlockIndex: 0 } },
      { contentBlockStart: { contentBlockIndex: 1, start: { toolUse } } },
      ...['{"query":"re', "fund", " policy", " in", ' Zürich"}'].map((input) =>
        delta(1, { toolUse: { input } }),
      ),
      { contentBlockStop: { contentBlockIndex: 1 } },
      { messageStop: { stopReason: "tool_use" } },
      { metadata: { usage: expect.objectContaining({ inputTokens: 2 }), metrics: { latencyMs: 0 } } },
    ]);
  });

  test("a tool call is made once for each message of the user's, so an agent's loop ends", async () => {
    s3.reply({ prompt: "refund", toolUse: [search, search] });
    s3.reply({ text: "Five days." });
    const messages = [user("My refund?")];
    const turn = async () => {
      const { output, stopReason } = await bedrock.converse({ modelId, messages, toolConfig });
      messages.push(output.message);
      return { stopReason, ids: output.message.content.map(({ toolUse }) => toolUse?.toolUseId) };
    };
    const first = await turn();
    expect(first.stopReason).toBe("tool_use");
    messages.push({ role: "user", content: first.ids.flatMap((id) => result(id).content) });
    expect((await turn()).stopReason).toBe("end_turn");
    messages.push(user("And my other refund?"));
    expect(new Set([...first.ids, ...(await turn()).ids]).size).toBe(4);
  });

  test("the prompt holds all the text that the model could read", async () => {
    s3.reply({ text: "ok" });
    const bytes = Buffer.from("a text file");
    const content = [
      { text: "question" },
      { guardContent: { text: { text: "guarded" } } },
      { document: { name: "a", format: "md", source: { bytes } } },
      { document: { name: "b", format: "txt", source: { content: [{ text: "chunk" }] } } },
      { document: { name: "c", format: "pdf", source: { bytes } } },
      { image: { format: "png", source: { bytes } } },
      { cachePoint: { type: "default" } },
    ];
    const messages = [{ role: "user", content }, called("a"), result("a", [{ json: { days: 5 } }])];
    await bedrock.converse({ modelId, system: [{ text: "rules" }], messages, toolConfig });
    expect(s3.requests()[0].prompt).toBe('rules\nquestion\nguarded\na text file\nchunk\n{"days":5}');
  });

  test.for([
    [{ messages: [] }, "A conversation must start with a user message."],
    [{ messages: [{ role: "assistant", content: [{ text: "Hi" }] }] }, "must start with a user message."],
    [{ messages: [{ role: "system", content: [{ text: "Hi" }] }] }, "'messages.1.member.role' failed"],
    [{ messages: [user("")] }, "ContentBlock object at messages.0.content.0 is blank."],
    [{ messages: [{ role: "user", content: [] }] }, "Message object at messages.0 is empty."],
    [{ system: [{ text: "" }] }, "'system.1.member.text' failed"],
    [{ messages: [user("a"), called("x"), result("x")] }, "The toolConfig field must be defined"],
    [{ toolConfig, messages: [user("a"), called("x", "y"), result("x")] }, "for the following Ids: y"],
    [{ toolConfig, messages: [result("x")] }, "toolResult blocks at messages.0.content exceeds"],
    [{ toolConfig: { tools: [] } }, "'toolConfig.tools' failed"],
    [{ toolConfig: { tools: [{ toolSpec: { name: "a b" } }] } }, "toolSpec.name' failed"],
    [{ toolConfig: { ...toolConfig, toolChoice: { tool: { name: "x" } } } }, 'names the tool "x"'],
    [{ modelId: "us.cohere.embed-v4:0" }, "This action doesn't support the model that you provided."],
  ])("rejects invalid request %#, as AWS does", async ([input, message]) => {
    s3.reply({ text: "ok" });
    const error = await refusal(ask("Hi", input));
    expect(error).toMatchObject({ name: "ValidationException", message: expect.stringContaining(message) });
  });

  test("needs the IAM actions that AWS asks for", async () => {
    s3.reply({ text: "ok" });
    await ask("Hi");
    await collect(
      (await bedrock.converseStream({ modelId: `us.${modelId}`, messages: [user("Hi")] })).stream,
    );
    const model = `arn:aws:bedrock:us-east-1::foundation-model/${modelId}`;
    const needed = s3
      .policy()
      .Statement.flatMap(({ Action, Resource }) =>
        [Action].flat().flatMap((action) => [Resource].flat().map((resource) => `${action} ${resource}`)),
      );
    expect(needed.sort()).toEqual([
      `bedrock:InvokeModel ${model}`,
      `bedrock:InvokeModelWithResponseStream arn:aws:bedrock:us-east-1:123456789012:inference-profile/us.${modelId}`,
      `bedrock:InvokeModelWithResponseStream ${model}`,
    ]);
  });
});

describe("OpenAI's chat completions", () => {
  const model = "gpt-4o";
  const messages = [{ role: "user", content: "My refund?" }];
  const tools = [{ type: "function", function: { name: "search", parameters: { type: "object" } } }];
  const call = (id) => ({ role: "assistant", tool_calls: [{ id, type: "function", function: {} }] });

  test("give the same completion whole and streamed", async () => {
    s3.reply({ model, text: "Let me look.", toolUse: [search, { name: "search" }] });
    const whole = await openai.chat.completions.create({ model, messages, tools, n: 2 });
    const choice = {
      index: 1,
      finish_reason: "tool_calls",
      logprobs: null,
      message: {
        role: "assistant",
        content: "Let me look.",
        refusal: null,
        tool_calls: [JSON.stringify(search.input), "{}"].map((json) => ({
          id: expect.stringMatching(/^call_\w+$/),
          type: "function",
          function: { name: "search", arguments: json },
        })),
      },
    };
    expect(whole.choices[1]).toEqual(choice);
    const stream_options = { include_usage: true };
    const stream = openai.chat.completions.stream({ model, messages, tools, n: 2, stream_options });
    expect(await stream.finalChatCompletion()).toMatchObject({
      choices: [{ ...choice, index: 0 }, choice],
      usage: whole.usage,
    });
    expect(s3).toHaveReceived("CreateChatCompletion", { prompt: "refund", times: 2 });
  });

  test("run the client's own tool loop", async () => {
    s3.reply({ prompt: "refund", toolUse: search });
    s3.reply({ prompt: "30 days", text: "Within 30 days." });
    const runnable = [{ type: "function", function: { ...tools[0].function, function: () => "30 days" } }];
    const runner = openai.chat.completions.runTools({ model, messages, tools: runnable });
    expect(await runner.finalContent()).toBe("Within 30 days.");
  });

  test("are served with no key, and under Bedrock's /openai path", async () => {
    s3.reply({ text: "ok" });
    const post = (path, headers) =>
      fetch(s3.endpoint + path, { method: "POST", headers, body: JSON.stringify({ model, messages }) });
    expect((await post("/v1/chat/completions")).status).toBe(200);
    expect((await post("/openai/v1/chat/completions", { authorization: "Bearer any" })).status).toBe(200);
  });

  test.for([
    [{ model: "" }, "You must provide a model parameter."],
    [{ messages: [] }, "at least one message"],
    [{ messages: [{ role: "human", content: "a" }] }, "role must be one of"],
    [{ messages: [{ role: "user" }] }, "content must be a string"],
    [{ messages: [...messages, call("x")] }, "did not have response messages: x"],
    [{ messages: [{ role: "tool", tool_call_id: "x", content: "a" }] }, "must be a response to a"],
    [{ n: 0 }, "'n' must be"],
    [{ stream_options: {} }, "only allowed when 'stream' is enabled"],
    [{ response_format: { type: "json_object" } }, "must contain the word 'json'"],
    [{ tool_choice: "required" }, "a tool that 'tools' does not define"],
    [{ logprobs: true }, 'Bento does not serve chat completions with "logprobs".'],
  ])("reject invalid request %#", async ([input, message]) => {
    s3.reply({ text: "ok" });
    const error = await refusal(openai.chat.completions.create({ model, messages, ...input }));
    expect(error).toMatchObject({ status: 400, message: expect.stringContaining(message) });
  });
});

test("any text arrives whole through both streams", async () => {
  const texts = fc.sample(fc.string({ unit: "binary" }), { seed: 1, numRuns: 8 });
  for (const text of ["", " \n\ndata: [DONE]\n\n ", "😀".repeat(40), ...texts]) {
    s3.reply({ text });
    const events = await collect((await bedrock.converseStream({ modelId, messages: [user("a")] })).stream);
    expect(events.map((event) => event.contentBlockDelta?.delta.text ?? "").join("")).toBe(text);
    const request = { model: "m", messages: [{ role: "user", content: "a" }], stream: true };
    const chunks = await collect(await openai.chat.completions.create(request));
    expect(chunks.map(({ choices }) => choices[0].delta.content ?? "").join("")).toBe(text);
  }
});

test("a body of any shape gets an answer or a 400", async () => {
  s3.reply({ text: "ok" });
  const key = fc.constantFrom(
    ..."role content text toolUse toolResult document source tools toolChoice tool_calls function name".split(
      " ",
    ),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, 1, "", "user", true),
      fc.array(tie("value"), { maxLength: 2 }),
      fc.dictionary(key, tie("value"), { maxKeys: 4 }),
    ),
  }));
  const message = fc.record({ role: fc.constant("user"), content: fc.oneof(fc.array(value), value) });
  const body = fc.record(
    { model: fc.constant("m"), messages: fc.tuple(message), system: value, toolConfig: value, tools: value },
    { requiredKeys: ["model", "messages"] },
  );
  for (const [i, sample] of fc.sample(body, { seed: 1, numRuns: 80 }).entries()) {
    const path = i % 2 ? "/model/m/converse" : "/v1/chat/completions";
    const request = {
      method: "POST",
      headers: { authorization: "Bearer any" },
      body: JSON.stringify(sample),
    };
    const response = await fetch(s3.endpoint + path, request);
    expect([200, 400], `${request.body} ${await response.text()}`).toContain(response.status);
  }
});

describe("which reply answers", () => {
  test("those with times in order, then the most specific, then the latest", async () => {
    s3.reply({ prompt: /refund/g, text: "old" });
    const latest = s3.reply({ prompt: /refund/g, text: "new" });
    s3.reply({ text: "anything" });
    s3.reply({ text: "first", times: 1 });
    s3.reply({ text: "second", times: 2 });
    const answers = [];
    for (const question of ["refund", "refund", "refund", "refund", "refund", "hello"])
      answers.push(await ask(question));
    expect(answers).toEqual(["first", "second", "second", "new", "new", "anything"]);
    latest.remove();
    expect(await ask("refund")).toBe("old");
  });

  test("a model's id covers its profiles and ARNs", async () => {
    s3.reply({ text: "other" });
    s3.reply({ model: modelId, text: "nova" });
    const profile = `arn:aws:bedrock:us-east-1:123456789012:inference-profile/us.${modelId}`;
    const ids = [modelId, `eu.${modelId}`, profile, "amazon.nova-pro-v1:0"];
    const answers = await Promise.all(ids.map((id) => ask("Hi", { modelId: id })));
    expect(answers).toEqual(["nova", "nova", "nova", "other"]);
  });

  test("with none, the call fails at once, and says what to add", async () => {
    s3.reply({ prompt: /shipping/, text: "Two days." });
    const error = await refusal(ask("When is my refund?"));
    expect(error.message).toBe(`[bento] No reply matches this Converse call to amazon.nova-lite-v1:0.
Prompt: "When is my refund?"
To answer it, add: s3.reply({ prompt: "When is my refund?", text: "..." })
Skipped s3.reply({ prompt: /shipping/, text: 'Two days.' }): the prompt does not match.`);
    expect(error.$response.headers["x-bento-hint"]).toContain('s3.reply({ prompt: "When is my refund?"');
    const messages = [{ role: "user", content: `${"x".repeat(4994)}\nWhen?` }];
    const other = await refusal(openai.chat.completions.create({ model: "m", messages }));
    expect(other.message).toContain('x" ... 4,200 more characters ... "x');
    expect(other.message).toContain('add: s3.reply({ prompt: "When?", text');
    // Neither client tried again.
    expect(s3.requests().map(({ status }) => status)).toEqual([400, 400]);
  });

  test.for([
    [{ model: /claude/, text: "a" }, {}, `the model is "${modelId}"`],
    [{ toolUse: search }, {}, 'the request does not let the model call "search"'],
    [
      { text: "a" },
      { toolConfig: { ...toolConfig, toolChoice: { any: {} } } },
      `toolUse: { name: "search", input: {} } })\nSkipped s3.reply({ text: 'a' }): the request requires a tool call.`,
    ],
  ])("the error says why reply %# was skipped", async ([reply, input, reason]) => {
    s3.reply(reply);
    expect((await refusal(ask("Hi", input))).message).toContain(reason);
  });

  test("the option `replies` answers where no s3.reply does", async () => {
    const configured = await startServer({ config: false, replies: [{ prompt: "refund", text: "config" }] });
    const client = new BedrockRuntime(configured.clientConfig);
    onTestFinished(async () => {
      client.destroy();
      await configured.stop();
    });
    expect(await ask("refund", {}, client)).toBe("config");
    configured.s3.reply({ prompt: "refund", text: "test" });
    expect(await ask("refund", {}, client)).toBe("test");
  });

  test.for([
    [{ promt: "a", text: "a" }, 's3.reply() has no option "promt". Did you mean "prompt"?'],
    [{ prompt: "a" }, 's3.reply() needs "text" or "toolUse"'],
    [{ text: { a: 1 } }, "For JSON, pass JSON.stringify(value)."],
    [{ prompt: 1, text: "a" }, 'takes text or a RegExp as "prompt"'],
    [{ toolUse: { name: "a", input: "b" } }, "takes a name and an object"],
    [{ toolUse: { name: "a", input: { n: 1n } } }, "cannot be sent as JSON"],
    [{ text: "a", times: 0 }, 'a whole number from 1 as "times"'],
  ])("invalid reply %# throws", ([reply, message]) => {
    expect(() => s3.reply(reply)).toThrow(message);
  });
});

describe("s3.fail", () => {
  test("comes before the reply, which it does not use up", async () => {
    s3.reply({ text: "ok", times: 1 });
    s3.fail({ operation: "Converse", error: "ServiceUnavailableException", times: 1 });
    expect(await ask("Hi")).toBe("ok");
    expect(s3.requests().map(({ status }) => status)).toEqual([503, 200]);
  });

  test("gives OpenAI's client its own errors", async () => {
    s3.fail({ operation: "CreateChatCompletion", error: "ThrottlingException" });
    const request = { model: "m", messages: [{ role: "user", content: "a" }] };
    const error = await refusal(openai.chat.completions.create(request, { maxRetries: 0 }));
    expect(error).toBeInstanceOf(OpenAI.RateLimitError);
  });

  test("breaks a stream that has begun", async () => {
    s3.reply({ text: "word ".repeat(100) });
    const read = async () =>
      collect((await bedrock.converseStream({ modelId, messages: [user("a")] })).stream);
    s3.fail({ operation: "ConverseStream", error: "ModelStreamErrorException", times: 1 });
    expect((await refusal(read())).name).toBe("ModelStreamErrorException");
    s3.fail({ operation: "ConverseStream", error: "TruncatedBody" });
    await expect(read()).rejects.toThrow();
  });
});

describe("toHaveReceived", () => {
  test("finds text anywhere in a long prompt", async () => {
    s3.reply({ text: "ok" });
    await ask(`${"before ".repeat(20_000)}30 days of purchase${" after".repeat(20_000)}`);
    expect(s3).toHaveReceived("Converse", { prompt: /30 days of purchase/ });
    expect(s3).toHaveReceived("Converse", { prompt: "30 days", input: { modelId } });
    expect(s3).not.toHaveReceived("Converse", { prompt: "60 days" });
  });

  test("shows the prompt that was sent", async () => {
    s3.reply({ text: "ok" });
    await ask("My refund?", { system: [{ text: "Returns: 14 days." }] });
    expect(() => expect(s3).toHaveReceived("Converse", { prompt: /30 days/ })).toThrow(
      `Expected s3 to have received Converse with { prompt: /30 days/ }, but these differ:
  Converse -> 200
    prompt: expected /30 days/, found:
      Returns: 14 days.
      My refund?`,
    );
  });

  test("throws for an operation that has no prompt", () => {
    expect(() => expect(s3).not.toHaveReceived("InvokeModel", { prompt: "a" })).toThrow(
      'could never match, since "InvokeModel" has no prompt',
    );
  });
});
