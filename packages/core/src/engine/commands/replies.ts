import { bentoError } from "../../api/bento-error.js";
import type { ReplyOptions, ToolUse } from "../../api/chat.js";
import { checkFields } from "../../api/checks/known-fields.js";
import { addReply, removeReply } from "../../bedrock/chat/replies.js";
import { isJsonObject } from "../../service/rest-json.js";
import { messageOf } from "../../support/message-of.js";
import type { CommandTable } from "./command.js";

const WHERE = "s3.reply()";

export const replyCommands = {
  reply({ store, scope }, { id, options }: { id: string; options: ReplyOptions }): void {
    checkReply(options);
    addReply(store, { id, scope, options, used: 0 });
  },
  "reply.remove": ({ store }, id: string): void => removeReply(store, id),
} satisfies CommandTable;

function checkReply(options: ReplyOptions): void {
  checkFields(WHERE, options ?? null, ["prompt", "model", "text", "toolUse", "times"]);
  const { text, toolUse = [], times = Infinity } = options;
  for (const field of ["prompt", "model"] as const) {
    const pattern = options[field];
    if (pattern === undefined || typeof pattern === "string" || pattern instanceof RegExp) continue;
    throw bentoError("BadArgument", `${WHERE} takes text or a RegExp as "${field}".`);
  }
  if (text !== undefined && typeof text !== "string")
    throw bentoError(
      "BadArgument",
      `${WHERE} takes a string as "text". For JSON, pass JSON.stringify(value).`,
    );
  const toolUses = [toolUse].flat();
  if (text === undefined && toolUses.length === 0)
    throw bentoError(
      "BadArgument",
      `${WHERE} needs "text" or "toolUse", as in { prompt: /refund/, text: "Five days." }.`,
    );
  for (const each of toolUses) checkToolUse(each);
  if (!(times >= 1 && Math.floor(times) === times)) {
    throw bentoError(
      "BadArgument",
      `${WHERE} takes a whole number from 1 as "times", not ${times}. Leave it out for every request.`,
    );
  }
}

function checkToolUse(toolUse: ToolUse): void {
  const where = `The "toolUse" of ${WHERE}`;
  checkFields(where, toolUse ?? null, ["name", "input"]);
  const { name, input = {} } = toolUse;
  if (typeof name !== "string" || name === "" || !isJsonObject(input))
    throw bentoError(
      "BadArgument",
      `${where} takes a name and an object, as in { name: "search", input: { query: "a" } }.`,
    );
  try {
    JSON.stringify(input);
  } catch (error) {
    throw bentoError("BadArgument", `${where} has an input that cannot be sent as JSON: ${messageOf(error)}`);
  }
}
