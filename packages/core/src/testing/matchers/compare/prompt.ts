import { bentoError } from "../../../api/bento-error.js";
import { printable } from "../../../engine/control/describe-request.js";
import { counted } from "../../../support/counted.js";
import { indent } from "../print/layout.js";
import { show } from "../print/values.js";
import type { Mismatch } from "./fields.js";
import { matches } from "./matches.js";

const CHAT_OPERATIONS = ["Converse", "ConverseStream", "CreateChatCompletion"];
const SHOWN_AT_EACH_END = 1000;

/** Throws for an operation that has no prompt, on which `.not` would always pass. */
export function requireChatOperation(operation: unknown): void {
  if (CHAT_OPERATIONS.some((name) => matches(name, operation))) return;
  throw bentoError(
    "BadArgument",
    `toHaveReceived() could never match, since ${show(operation)} has no prompt. Only these do: ${CHAT_OPERATIONS.join(", ")}.\n` +
      'Use "input" for any other.',
  );
}

/** Text need only be contained, as in `s3.reply`. */
export function comparePrompt(prompt: string | undefined, expected: unknown): Mismatch | undefined {
  const isText = typeof expected === "string";
  if (isText ? prompt?.includes(expected) : matches(prompt, expected)) return undefined;
  const claim = `prompt: expected ${isText ? "to contain " : ""}${show(expected)}, found`;
  return () => (prompt ? `${claim}:\n${indent(excerpt(prompt))}` : `${claim} none`);
}

function excerpt(prompt: string): string {
  const left = prompt.length - 2 * SHOWN_AT_EACH_END;
  const shown =
    left <= 0
      ? prompt
      : `${prompt.slice(0, SHOWN_AT_EACH_END)}\n... ${counted(left, "more character")} ...\n${prompt.slice(-SHOWN_AT_EACH_END)}`;
  return shown.split("\n").map(printable).join("\n");
}
