import { jsonResponse, parseJsonObject } from "../../service/rest-json.js";
import type { WireResponse } from "../../service/wire.js";
import { answer } from "./answer.js";
import { type Answer, type ChatApi, piecesOf } from "./chat-api.js";
import { readConverse } from "./converse-input.js";
import { eventFrame, eventStream } from "./event-stream.js";

const role = "assistant";
const metrics = { latencyMs: 0 };

/** Bedrock's Converse and ConverseStream. */
export const converse: ChatApi = {
  parse: (bytes) => parseJsonObject(bytes),
  read: readConverse,
  respond(_input, chat, context, operation) {
    const found = answer(context, operation, chat);
    return operation === "ConverseStream" ? streamed(found) : whole(found);
  },
};

function whole(found: Answer): WireResponse {
  const { text, toolCalls } = found;
  const content = [
    ...(text === undefined ? [] : [{ text }]),
    ...toolCalls.map(({ id, name, input }) => ({ toolUse: { toolUseId: `tooluse_${id}`, name, input } })),
  ];
  const output = { message: { role, content } };
  return jsonResponse({ output, stopReason: stopReason(found), usage: usage(found), metrics });
}

function streamed(found: Answer): WireResponse {
  const { text, toolCalls } = found;
  const blocks: { start?: object; deltas: object[] }[] = [
    // As on AWS, a text block has no contentBlockStart.
    ...(text === undefined ? [] : [{ deltas: piecesOf(text).map((piece) => ({ text: piece })) }]),
    ...toolCalls.map(({ id, name, input }) => ({
      start: { toolUse: { toolUseId: `tooluse_${id}`, name } },
      deltas: piecesOf(JSON.stringify(input)).map((piece) => ({ toolUse: { input: piece } })),
    })),
  ];
  return eventStream([
    eventFrame("messageStart", { role }),
    ...blocks.flatMap(({ start, deltas }, contentBlockIndex) => [
      ...(start ? [eventFrame("contentBlockStart", { contentBlockIndex, start })] : []),
      ...deltas.map((delta) => eventFrame("contentBlockDelta", { contentBlockIndex, delta })),
      eventFrame("contentBlockStop", { contentBlockIndex }),
    ]),
    eventFrame("messageStop", { stopReason: stopReason(found) }),
    eventFrame("metadata", { usage: usage(found), metrics }),
  ]);
}

function stopReason({ toolCalls }: Answer): string {
  return toolCalls.length > 0 ? "tool_use" : "end_turn";
}

function usage({ inputTokens, outputTokens }: Answer): object {
  return { inputTokens, outputTokens, totalTokens: inputTokens + outputTokens };
}
