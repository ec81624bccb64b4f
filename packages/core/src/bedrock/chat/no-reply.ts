import type { ReplyOptions } from "../../api/chat.js";
import { counted } from "../../support/counted.js";
import { NotServedError } from "../errors.js";
import type { Chat } from "./chat-api.js";
import { describeReply } from "./replies.js";

const PROMPT_START = 300;
const PROMPT_END = 500;
const SUGGESTED = 50;
const REJECTIONS_SHOWN = 3;

/** A reply that does not fit a request, and why. */
export interface Rejection {
  options: ReplyOptions;
  reason: string;
}

/** The message repeats the hint, since most clients show an error's message and not its headers. */
export function noReply(operation: string, chat: Chat, rejections: Rejection[]): NotServedError {
  const more = rejections.length - REJECTIONS_SHOWN;
  const hint = [
    `Prompt: ${quote(chat.prompt)}`,
    `To answer it, add: ${suggestion(chat)}`,
    ...rejections
      .slice(0, REJECTIONS_SHOWN)
      .map(({ options, reason }) => `Skipped ${describeReply(options)}: ${reason}.`),
    ...(more > 0 ? [`Skipped ${more} more.`] : []),
  ].join("\n");
  const message = `[bento] No reply matches this ${operation} call to ${chat.model.slice(0, 200)}.\n${hint}`;
  return new NotServedError("BentoError", message, hint);
}

function quote(prompt: string): string {
  const left = prompt.length - PROMPT_START - PROMPT_END;
  if (left <= 0) return JSON.stringify(prompt);
  const [start, end] = [prompt.slice(0, PROMPT_START), prompt.slice(-PROMPT_END)];
  return `${JSON.stringify(start)} ... ${counted(left, "more character")} ... ${JSON.stringify(end)}`;
}

function suggestion({ latest, tools, needsTool }: Chat): string {
  // A RAG prompt has its question after its sources, so the last line says the most.
  const line = latest.trimEnd().split("\n").at(-1)?.trim() ?? "";
  const words = [...line.slice(0, 2 * SUGGESTED)].slice(0, SUGGESTED).join("");
  const prompt = words && `prompt: ${JSON.stringify(words)}, `;
  const reply = needsTool ? `toolUse: { name: ${JSON.stringify(tools[0])}, input: {} }` : 'text: "..."';
  return `s3.reply({ ${prompt}${reply} })`;
}
