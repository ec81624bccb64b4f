import { BedrockRuntimeClient, ConverseCommand } from "@aws-sdk/client-bedrock-runtime";
import { s3 } from "@bento/vitest";
import { expect, test, vi } from "vitest";
import { answer } from "../src/answer.js";

// Chat gets a canned reply. Every other command goes on to Bento.
const chat = vi.fn(async (_input: object) => ({
  output: { message: { content: [{ text: "Five days." }] } },
}));
const { send } = BedrockRuntimeClient.prototype;
BedrockRuntimeClient.prototype.send = function (this: BedrockRuntimeClient, ...args: [object]) {
  const [command] = args;
  return command instanceof ConverseCommand ? chat(command.input) : Reflect.apply(send, this, args);
};

test("puts the nearest chunks in the prompt", async () => {
  const text = "Refunds take five days.";
  const chunks = s3.createIndex("search/chunks", { dimension: 256 });
  chunks.put({ key: "refunds", text, metadata: { tenant: "acme", text } });

  expect(await answer(chunks.arn, "acme", "how many days do refunds take?")).toBe("Five days.");
  expect(chat.mock.lastCall?.[0]).toMatchObject({ system: [{ text: expect.stringContaining(text) }] });
});
