import { isJsonObject } from "../../service/rest-json.js";
import { ServiceError } from "../../service/service-error.js";
import { NotServedError } from "../errors.js";
import type { Body, Chat } from "./chat-api.js";
import { memberOf, textAt } from "./members.js";

const ROLES = ["system", "developer", "user", "assistant", "tool", "function"];
/** These ask for a kind of answer that a reply cannot describe. */
const NOT_SERVED = ["functions", "audio", "logprobs"];
const MAX_CHOICES = 128;

/** Checks the rules that hold for every model, and reads the chat. */
export function readCompletion(input: Body): Chat {
  const { model, messages } = input;
  if (typeof model !== "string" || model === "")
    throw badRequest("You must provide a model parameter.", "model");
  if (!Array.isArray(messages) || messages.length === 0 || !messages.every(isJsonObject))
    throw badRequest("'messages' must be a list of at least one message.", "messages");
  messages.forEach(checkMessage);
  checkToolResults(messages);
  const prompt = messages.flatMap(textsOf).join("\n");
  checkSettings(input, prompt);
  const turnStart = messages.findLastIndex(({ role }) => role === "user");
  const last = messages.findLast(({ role }) => role !== "assistant");
  return {
    model,
    prompt,
    latest: (last && textsOf(last).at(-1)) ?? "",
    ...readTools(input),
    toolCallIds: messages.slice(turnStart + 1).flatMap(toolCallIdsOf),
  };
}

export function badRequest(message: string, param?: string): ServiceError {
  return new ServiceError("invalid_value", 400, message, { details: { param } });
}

function checkMessage(message: Body, i: number): void {
  const { role, content } = message;
  if (!ROLES.includes(role as string))
    throw badRequest(`A message's role must be one of: ${ROLES.join(", ")}.`, `messages[${i}].role`);
  const isOptional = role === "assistant" && memberOf(message, "content") === undefined;
  if (typeof content !== "string" && !Array.isArray(content) && !isOptional)
    throw badRequest("A message's content must be a string or a list of parts.", `messages[${i}].content`);
}

/** Every tool call needs its result right after it, and every result a call before it. */
function checkToolResults(messages: Body[]): void {
  let pending = new Set<unknown>();
  const checkAnswered = (): void => {
    if (pending.size === 0) return;
    throw badRequest(
      "An assistant message with 'tool_calls' must be followed by tool messages responding to each 'tool_call_id'. " +
        `The following tool_call_ids did not have response messages: ${[...pending].join(", ")}`,
      "messages",
    );
  };
  for (const [i, message] of messages.entries()) {
    if (message.role !== "tool") {
      checkAnswered();
      pending = new Set(toolCallIdsOf(message));
    } else if (!pending.delete(message.tool_call_id)) {
      throw badRequest(
        "Invalid parameter: messages with role 'tool' must be a response to a preceeding message with 'tool_calls'.",
        `messages.[${i}].role`,
      );
    }
  }
  checkAnswered();
}

function checkSettings(input: Body, prompt: string): void {
  const n = input.n ?? 1;
  if (typeof n !== "number" || !Number.isInteger(n) || n < 1 || n > MAX_CHOICES)
    throw badRequest(`'n' must be a whole number from 1 to ${MAX_CHOICES}.`, "n");
  if (input.stream_options && input.stream !== true)
    throw badRequest(
      "The 'stream_options' parameter is only allowed when 'stream' is enabled.",
      "stream_options",
    );
  if (textAt(input, "response_format", "type") === "json_object" && !/json/i.test(prompt)) {
    throw badRequest(
      "'messages' must contain the word 'json' in some form, to use 'response_format' of type 'json_object'.",
      "messages",
    );
  }
  const field = NOT_SERVED.find((name) => input[name]);
  if (field === undefined) return;
  throw new NotServedError(
    "NotImplemented",
    `Bento does not serve chat completions with "${field}". To send them to a mock server, set the option forward.openai.`,
  );
}

function readTools({ tools: given, tool_choice: choice }: Body): Pick<Chat, "tools" | "needsTool"> {
  const tools = (Array.isArray(given) ? given : []).flatMap((tool) => textAt(tool, "function", "name") ?? []);
  const forced = textAt(choice, "function", "name");
  if ((choice === "required" && tools.length === 0) || (forced !== undefined && !tools.includes(forced)))
    throw badRequest("'tool_choice' asks for a tool that 'tools' does not define.", "tool_choice");
  if (forced !== undefined) return { tools: [forced], needsTool: true };
  return { tools: choice === "none" ? [] : tools, needsTool: choice === "required" };
}

function textsOf({ content }: Body): string[] {
  if (Array.isArray(content)) return content.flatMap((part) => textAt(part, "text") ?? []);
  return typeof content === "string" && content !== "" ? [content] : [];
}

function toolCallIdsOf({ tool_calls: calls }: Body): string[] {
  return (Array.isArray(calls) ? calls : []).flatMap((call) => textAt(call, "id") ?? []);
}
