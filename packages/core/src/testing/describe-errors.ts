import { inspect, stripVTControlCharacters } from "node:util";
import type { TestError } from "../persistence/saved-failures.js";

const MAX_ERRORS = 10;
const MAX_TEXT = 20_000;
const MAX_CAUSES = 3;

/** What a test failed with, as plain text that can cross threads. Each runner has its own shape for it. */
export function describeErrors(errors: readonly unknown[]): TestError[] {
  const described: TestError[] = [];
  for (const error of errors.slice(0, 2 * MAX_ERRORS)) {
    const each = describe(error, 0);
    const previous = described.at(-1);
    // Jest follows each error with a blank one, whose stack is where the test or hook was declared.
    if (previous && /^(?:Error)?$/.test(each.message)) previous.stack ||= each.stack;
    else described.push(each);
  }
  return described.slice(0, MAX_ERRORS);
}

function describe(error: unknown, depth: number): TestError {
  try {
    if (typeof error !== "object" || error === null) return { message: plain(String(error)) };
    const { name, message, value, stack, diff, cause } = error as Record<string, unknown>;
    // Playwright has `value` for anything thrown that is not an Error.
    const text = message ?? value;
    if (typeof text !== "string") return { message: plain(inspect(error)) };
    const hasName = typeof name === "string" && !text.startsWith(name);
    return {
      message: plain(hasName ? [name, text].filter(Boolean).join(": ") : text),
      stack: typeof stack === "string" ? plain(framesOf(stack)) : undefined,
      diff: typeof diff === "string" ? plain(diff) : undefined,
      cause: cause !== undefined && depth < MAX_CAUSES ? describe(cause, depth + 1) : undefined,
    };
  } catch {
    return { message: "The test threw a value that cannot be read." };
  }
}

function framesOf(stack: string): string {
  return (stack.match(/^ +at .*$/gm) ?? []).join("\n");
}

function plain(text: string): string {
  const cut = text.length > MAX_TEXT ? `\n... ${text.length - MAX_TEXT} more characters` : "";
  return stripVTControlCharacters(text.slice(0, MAX_TEXT)) + cut;
}
