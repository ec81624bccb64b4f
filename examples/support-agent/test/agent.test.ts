import { s3 } from "@bento/vitest";
import { expect, test, vi } from "vitest";
import { answer, route } from "../src/agent.js";
import { createMemory } from "../src/memory.js";

test("the agent searches, then streams its answer", async () => {
  s3.reply({
    prompt: /send it back/,
    toolUse: { name: "searchPolicies", input: { query: "return an item" } },
  });
  s3.reply({ prompt: /30 days of purchase/, text: "Yes, within 30 days." });

  let text = "";
  for await (const piece of answer("Can I send it back?")) text += piece;

  expect(text).toBe("Yes, within 30 days.");
  expect(s3).toHaveReceived("ConverseStream", { times: 2 });
  expect(s3).not.toHaveReceived("ConverseStream", { prompt: /Shipping takes/ });
});

test("structured output comes from a reply's text", async () => {
  s3.reply({ model: "gpt-4o-mini", text: JSON.stringify({ team: "billing" }) });

  expect(await route("I was charged twice.")).toBe("billing");
  expect(s3).toHaveReceived("CreateChatCompletion", { prompt: "charged twice" });
});

test("mem0 stores the facts that the model picks out", async () => {
  const facts = [{ id: "0", text: "Lives in Oslo", attributed_to: "user" }];
  s3.reply({ prompt: /moved to Oslo/, text: JSON.stringify({ memory: facts }) });
  // mem0 logs that it cannot create "memories_entities", a name that AWS does not allow, and carries on.
  for (const level of ["error", "warn"] as const)
    vi.spyOn(console, level).mockImplementation(() => undefined);
  const memory = createMemory();

  await memory.add("I have moved to Oslo, by the way.", { userId: "ada" });

  expect(s3.index("support/memories")).toHaveVectorCount(1);
  const { results } = await memory.search("lives where?", { filters: { user_id: "ada" } });
  expect(results).toMatchObject([{ memory: "Lives in Oslo" }]);
});
