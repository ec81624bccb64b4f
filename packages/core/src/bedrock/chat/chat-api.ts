import type { ToolUse } from "../../api/chat.js";
import type { Context } from "../../service/context.js";
import type { WireResponse } from "../../service/wire.js";

/** A chat request, in the terms that Converse and OpenAI's API share. */
export interface Chat {
  /** As the request names it. */
  model: string;
  /** The system text, then each message's text and tool results, joined by line breaks. */
  prompt: string;
  /** The last text that the user or a tool sent. */
  latest: string;
  /** The names of the tools that the model may call. */
  tools: string[];
  /** Whether the model must call one of them. */
  needsTool: boolean;
  /** The ids of the tool calls that were made since the user last wrote. */
  toolCallIds: string[];
}

export interface Answer {
  text: string | undefined;
  toolCalls: (Required<ToolUse> & { id: string })[];
  inputTokens: number;
  outputTokens: number;
}

export type Body = Record<string, unknown>;

/** One wire format for chat. */
export interface ChatApi {
  parse(bytes: Buffer): Body;
  /** Throws the API's error for a request that no model would take. */
  read(input: Body, context: Context): Chat;
  /** Throws if no reply fits. */
  respond(input: Body, chat: Chat, context: Context, operation: string): WireResponse;
}

/** Short pieces, as a model streams them. None splits a surrogate pair. */
export function piecesOf(text: string): string[] {
  return text.match(/\s*\S{1,12}|\s+/gu) ?? [text];
}
