import type { ReplyOptions, ToolUse } from "../../api/chat.js";
import type { Context } from "../../service/context.js";
import { counted } from "../../support/counted.js";
import { hashAtOnce } from "../../support/hash.js";
import { resolveModel } from "../find-model.js";
import { countTokens } from "../tokens.js";
import type { Answer, Chat } from "./chat-api.js";
import { noReply, type Rejection } from "./no-reply.js";
import { liveReplies } from "./replies.js";

interface Candidate {
  options: ReplyOptions;
  used: number;
  countUse?(): void;
}

/** Picks the reply for a chat and counts its use. A tool call's `id` still lacks its API's prefix. */
export function answer(context: Context, operation: string, chat: Chat): Answer {
  const rejections: Rejection[] = [];
  for (const { options, used, countUse } of candidates(context)) {
    const reason = whyNot(context, chat, options, used);
    if (reason !== undefined) {
      rejections.push({ options, reason });
      continue;
    }
    countUse?.();
    const toolCalls = toolUsesOf(options).map(({ name, input = {} }, i) => ({
      id: digest([name, input]) + digest([chat.prompt, chat.toolCallIds, used, i]),
      name,
      input,
    }));
    const output = [options.text ?? "", ...toolCalls.map(({ name, input }) => name + JSON.stringify(input))];
    return {
      text: options.text,
      toolCalls,
      inputTokens: countTokens(chat.prompt),
      outputTokens: countTokens(...output),
    };
  }
  throw noReply(operation, chat, rejections);
}

/**
 * Replies with `times` come first and in order, so that they script a sequence. Of the others, a test's
 * must win over a hook's, and one for a prompt or a model over one for everything.
 */
function candidates({ options, store }: Context): Candidate[] {
  const configured = (options.replies ?? []).map((reply) => ({ options: reply, used: 0 }));
  const all: Candidate[] = [...configured, ...liveReplies(store)];
  const isLimited = ({ options }: Candidate): boolean => Number.isFinite(options.times);
  const rank = ({ options }: Candidate): number =>
    (options.prompt === undefined ? 0 : 2) + (options.model === undefined ? 0 : 1);
  const unlimited = all.filter((candidate) => !isLimited(candidate)).reverse();
  return [...all.filter(isLimited), ...unlimited.sort((a, b) => rank(b) - rank(a))];
}

function whyNot(context: Context, chat: Chat, reply: ReplyOptions, used: number): string | undefined {
  const { prompt, model, times = Infinity } = reply;
  if (prompt !== undefined && !contains(chat.prompt, prompt)) return "the prompt does not match";
  if (model !== undefined && !namesModel(context, chat.model, model))
    return `the model is ${JSON.stringify(chat.model)}`;
  if (used >= times) return `it has already answered ${counted(used, "time")}`;
  const toolUses = toolUsesOf(reply);
  if (chat.needsTool && toolUses.length === 0) return "the request requires a tool call";
  const absent = toolUses.find(({ name }) => !chat.tools.includes(name));
  if (absent) return `the request does not let the model call "${absent.name}"`;
  // The prompt still matches after the tool has run, so an agent would go round for ever.
  const isRepeat = ({ name, input = {} }: ToolUse): boolean =>
    chat.toolCallIds.some((id) => id.includes(digest([name, input])));
  if (times === Infinity && toolUses.length > 0 && toolUses.every(isRepeat))
    return "its tool call was already made since the user's last message";
  return undefined;
}

function contains(text: string, pattern: string | RegExp): boolean {
  // `search` ignores the `lastIndex` that a global RegExp would carry from one request to the next.
  return typeof pattern === "string" ? text.includes(pattern) : text.search(pattern) >= 0;
}

function namesModel(context: Context, modelId: string, pattern: string | RegExp): boolean {
  const names = [modelId, modelId.replace(/^arn:[^/]*\//, ""), resolveModel(context, modelId).id];
  return names.some((name) => (typeof pattern === "string" ? name === pattern : contains(name, pattern)));
}

function toolUsesOf({ toolUse = [] }: ReplyOptions): ToolUse[] {
  return [toolUse].flat();
}

/** Half of a tool call's id. Ids are the same in every run, so a snapshot can hold them. */
function digest(value: unknown): string {
  return hashAtOnce("sha256", JSON.stringify(value), "hex").slice(0, 11);
}
