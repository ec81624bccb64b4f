import type { Context } from "../../service/context.js";
import { isJsonObject } from "../../service/rest-json.js";
import { invalid } from "../errors.js";
import { isEmbeddingModel, resolveModel } from "../find-model.js";
import type { Body, Chat } from "./chat-api.js";
import { memberOf, textAt } from "./members.js";

const TEXT_DOCUMENTS = ["txt", "md", "csv", "html"];
const TOOL_NAME = /^[a-zA-Z0-9_-]{1,64}$/;

interface Message {
  role: "user" | "assistant";
  content: Body[];
}

/** Checks the rules that hold for every model, with AWS's messages, and reads the chat. */
export function readConverse(input: Body, context: Context): Chat {
  const model = input.modelId as string;
  if (isEmbeddingModel(resolveModel(context, model).id)) {
    throw invalid(
      "This action doesn't support the model that you provided. Try again with a supported text or chat model.",
    );
  }
  const system = objectsIn(input.system, "system");
  const messages = objectsIn(input.messages, "messages").map(readMessage);
  const blank = system.findIndex(({ text }) => text === "");
  if (blank >= 0)
    throw violation(`system.${blank + 1}.member.text`, "have length greater than or equal to 1");
  // A managed prompt brings its own messages and tools.
  const isManaged = /^arn:[^/]*:prompt\//.test(model);
  if (!isManaged && messages[0]?.role !== "user") {
    throw invalid(
      "A conversation must start with a user message. Try again with a conversation that starts with a user message.",
    );
  }
  const blocks = messages.flatMap(({ content }) => content);
  if (!isManaged && !input.toolConfig && blocks.some((block) => block.toolUse || block.toolResult))
    throw invalid("The toolConfig field must be defined when using toolUse and toolResult content blocks.");
  checkToolResults(messages);

  const variables = Object.values(isJsonObject(input.promptVariables) ? input.promptVariables : {});
  const turnStart = messages.findLastIndex(
    ({ role, content }) => role === "user" && idsIn(content, "toolResult").length === 0,
  );
  const lastContent = messages.findLast(({ role }) => role === "user")?.content ?? [];
  return {
    model,
    prompt: [...system, ...variables, ...blocks].flatMap(textsOf).join("\n"),
    latest: lastContent.flatMap(textsOf).at(-1) ?? "",
    ...readTools(input.toolConfig),
    toolCallIds: messages.slice(turnStart + 1).flatMap(({ content }) => idsIn(content, "toolUse")),
  };
}

function readMessage({ role, content: given }: Body, i: number): Message {
  if (role !== "user" && role !== "assistant") {
    throw violation(
      `messages.${i + 1}.member.role`,
      "satisfy enum value set: [user, assistant]",
      role === "system" ? 'Converse takes system text in "system", not in "messages".' : undefined,
    );
  }
  const content = objectsIn(given, `messages.${i + 1}.member.content`);
  if (content.length === 0) {
    throw invalid(
      `The content field in the Message object at messages.${i} is empty. Add a ContentBlock object to the content field and try again.`,
    );
  }
  const blank = content.findIndex(({ text }) => text === "");
  if (blank >= 0) {
    throw invalid(
      `The text field in the ContentBlock object at messages.${i}.content.${blank} is blank. Add text to the text field, and try again.`,
    );
  }
  return { role, content };
}

/** Every tool call needs its result in the user's next message, and every result a call before it. */
function checkToolResults(messages: Message[]): void {
  let calls: string[] = [];
  for (const [i, { role, content }] of messages.entries()) {
    if (role === "assistant") {
      calls = calls.concat(idsIn(content, "toolUse"));
      continue;
    }
    const results = idsIn(content, "toolResult");
    if (results.length > calls.length) {
      throw invalid(
        `The number of toolResult blocks at messages.${i}.content exceeds the number of toolUse blocks of previous turn.`,
      );
    }
    const answered = new Set(results);
    const missing = calls.filter((id) => !answered.has(id));
    if (missing.length > 0) {
      throw invalid(
        `Expected toolResult blocks at messages.${i}.content for the following Ids: ${missing.join(", ")}`,
      );
    }
    calls = [];
  }
}

function readTools(config: unknown): Pick<Chat, "tools" | "needsTool"> {
  if (config === undefined || config === null) return { tools: [], needsTool: false };
  const entries = objectsIn(memberOf(config, "tools"), "toolConfig.tools");
  if (entries.length === 0) throw violation("toolConfig.tools", "have length greater than or equal to 1");
  const tools = entries.flatMap(({ toolSpec, systemTool }, i) => {
    if (toolSpec === undefined) return textAt(systemTool, "name") ?? [];
    const name = textAt(toolSpec, "name") ?? "";
    if (TOOL_NAME.test(name)) return name;
    throw violation(
      `toolConfig.tools.${i + 1}.member.toolSpec.name`,
      "satisfy regular expression pattern: [a-zA-Z0-9_-]+",
      "A tool's name has 1 to 64 letters, digits, underscores and hyphens.",
    );
  });
  const forced = textAt(config, "toolChoice", "tool", "name");
  if (forced === undefined) return { tools, needsTool: memberOf(config, "toolChoice", "any") !== undefined };
  if (tools.includes(forced)) return { tools: [forced], needsTool: true };
  throw invalid(`The toolChoice field names the tool "${forced}", which toolConfig.tools does not define.`);
}

/** What a model could read in a block. Images, other binary files and its own tool calls are left out. */
function textsOf(block: unknown): string[] {
  if (!isJsonObject(block)) return [];
  const { text, json, guardContent, toolResult, searchResult, citationsContent, document } = block;
  if (typeof text === "string") return [text];
  if (json !== undefined) return [JSON.stringify(json)];
  if (guardContent) return textsOf(memberOf(guardContent, "text"));
  const source = memberOf(document, "source");
  const bytes = textAt(source, "bytes");
  if (bytes !== undefined && TEXT_DOCUMENTS.includes(textAt(document, "format") ?? ""))
    return [Buffer.from(bytes, "base64").toString()];
  const parts = memberOf(toolResult ?? searchResult ?? citationsContent ?? source, "content");
  return Array.isArray(parts) ? parts.flatMap(textsOf) : textsOf(source);
}

function idsIn(content: Body[], kind: "toolUse" | "toolResult"): string[] {
  return content.flatMap((block) => textAt(block, kind, "toolUseId") ?? []);
}

function objectsIn(value: unknown, path: string): Body[] {
  if (value === undefined || value === null) return [];
  if (Array.isArray(value) && value.every(isJsonObject)) return value;
  throw violation(path, "be a list of objects");
}

/** These paths count from 1, where those of Bedrock's own messages count from 0. */
function violation(path: string, rule: string, hint?: string): Error {
  return invalid(
    `1 validation error detected: Value at '${path}' failed to satisfy constraint: Member must ${rule}`,
    hint,
  );
}
