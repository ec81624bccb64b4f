import { jsonResponse, parseJsonObject } from "../../service/rest-json.js";
import type { WireResponse } from "../../service/wire.js";
import { answer } from "./answer.js";
import { type Answer, type ChatApi, piecesOf } from "./chat-api.js";
import { badRequest, readCompletion } from "./completions-input.js";
import { memberOf } from "./members.js";

const role = "assistant";

interface Completion extends Answer {
  head: { id: string; created: number; model: string };
  /** One for each of the `n` choices, which are all the same. */
  indexes: number[];
}

/** OpenAI's chat completions. */
export const completions: ChatApi = {
  parse: (bytes) => parseJsonObject(bytes, (problem) => badRequest(problem)),
  read: readCompletion,
  respond(input, chat, context, operation) {
    const completion: Completion = {
      ...answer(context, operation, chat),
      head: {
        id: `chatcmpl-${context.requestId}`,
        created: Math.floor(context.now() / 1000),
        model: chat.model,
      },
      indexes: Array.from({ length: Number(input.n ?? 1) }, (_, index) => index),
    };
    return input.stream === true
      ? streamed(completion, memberOf(input, "stream_options", "include_usage") === true)
      : whole(completion);
  },
};

function whole(completion: Completion): WireResponse {
  const { head, indexes, text, toolCalls } = completion;
  const calls = toolCalls.map(({ id, name, input }) => toolCall(id, name, JSON.stringify(input)));
  const message = {
    role,
    content: text ?? null,
    refusal: null,
    ...(calls.length > 0 && { tool_calls: calls }),
  };
  const finish_reason = finishReason(completion);
  const choices = indexes.map((index) => ({ index, message, logprobs: null, finish_reason }));
  return jsonResponse({ ...head, object: "chat.completion", choices, usage: usage(completion) });
}

function streamed(completion: Completion, withUsage: boolean): WireResponse {
  const { head, indexes, text, toolCalls } = completion;
  const deltas: object[] = [
    { role, content: text === undefined ? null : "", refusal: null },
    ...(text ? piecesOf(text).map((content) => ({ content })) : []),
    ...toolCalls.flatMap(({ id, name, input }, index) => [
      { tool_calls: [{ index, ...toolCall(id, name, "") }] },
      ...piecesOf(JSON.stringify(input)).map((piece) => ({
        tool_calls: [{ index, function: { arguments: piece } }],
      })),
    ]),
  ];
  const chunk = (choices: object[], tokens: object | null = null): string =>
    JSON.stringify({
      ...head,
      object: "chat.completion.chunk",
      choices,
      ...(withUsage && { usage: tokens }),
    });
  const chunksOf = (delta: object, finish_reason: string | null): string[] =>
    indexes.map((index) => chunk([{ index, delta, logprobs: null, finish_reason }]));
  const events = [
    ...deltas.flatMap((delta) => chunksOf(delta, null)),
    ...chunksOf({}, finishReason(completion)),
    ...(withUsage ? [chunk([], usage(completion))] : []),
    "[DONE]",
  ];
  return {
    status: 200,
    headers: { "content-type": "text/event-stream; charset=utf-8", "cache-control": "no-cache" },
    body: events.map((data) => `data: ${data}\n\n`).join(""),
  };
}

function toolCall(id: string, name: string, json: string): object {
  return { id: `call_${id}`, type: "function", function: { name, arguments: json } };
}

function finishReason({ toolCalls }: Answer): string {
  return toolCalls.length > 0 ? "tool_calls" : "stop";
}

function usage({ inputTokens, outputTokens, indexes }: Completion): object {
  const completion_tokens = outputTokens * indexes.length;
  return { prompt_tokens: inputTokens, completion_tokens, total_tokens: inputTokens + completion_tokens };
}
