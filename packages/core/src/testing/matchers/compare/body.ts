import { types } from "node:util";
import { bentoError } from "../../../api/bento-error.js";
import { counted } from "../../../support/counted.js";
import { isText, textOf } from "../../../support/decode-body.js";
import { messageOf } from "../../../support/message-of.js";
import { textDiff } from "../print/diff.js";
import { textValues } from "../print/diff-values.js";
import { firstDifference, indent } from "../print/layout.js";
import { show } from "../print/values.js";
import { compareJson, type Mismatch, mismatch } from "./fields.js";
import { asBuffer, isAsymmetric, isBytes } from "./kinds.js";
import { matches } from "./matches.js";
import type { StoredBody } from "./stored-body.js";

const SHOWN_BYTES = 8;

export function compareBody(body: StoredBody, expected: unknown): Mismatch | undefined {
  if (typeof expected === "string") return compareWhole(body, Buffer.from(expected), expected);
  if (isBytes(expected)) return compareWhole(body, asBuffer(expected));
  const content = body.content();
  if (matches(textOf(content, body.type), expected)) return undefined;
  if (wantsBytes(expected) && matches(body.bytes(), expected)) return undefined;
  const found = (): string => showBody(content, body.type);
  return mismatch(
    "body",
    () => `body: expected ${show(expected)}, found ${found()}${body.hint()}`,
    () => ({ actual: found(), expected: show(expected) }),
  );
}

/** With `text`, the two are compared as text where the body is that. */
export function compareWhole(body: StoredBody, expected: Buffer, text?: string): Mismatch | undefined {
  if (body.size === expected.length && body.bytes().equals(expected)) return undefined;
  if (body.isHuge) {
    const [actual, wanted] = [counted(body.size, "byte"), counted(expected.length, "byte")];
    const explanation =
      actual === wanted ? `differs within its ${actual}` : `expected ${wanted}, found ${actual}`;
    return () => `body: ${explanation}`;
  }
  const content = body.contentOrBytes();
  if (content.equals(expected)) return undefined;
  if (text === undefined || !isText(content, body.type)) return bytesMismatch(content, expected, body);
  const actual = textOf(content, body.type);
  if (actual === text) return undefined;
  return mismatch(
    "body",
    () => `body (- expected, + found):\n${indent(textDiff(text, actual))}`,
    () => textValues(actual, text),
  );
}

export function compareJsonBody(body: StoredBody, expected: unknown): Mismatch | undefined {
  const content = body.content();
  let parsed: unknown;
  try {
    parsed = JSON.parse(textOf(content, body.type).replace(/^\uFEFF/, ""));
  } catch (error) {
    if (!types.isNativeError(error) || error.name !== "SyntaxError") {
      throw bentoError("BodyUnreadable", `Cannot read ${show(body.key)} as JSON: ${messageOf(error)}`);
    }
    return () => `json: the body is not JSON: ${showBody(content, body.type)}${body.hint()}`;
  }
  return compareJson("json", parsed, expected);
}

/**
 * Matchers such as `expect.any(Buffer)`. Others see only text, or `expect.not.stringContaining` would always
 * pass.
 */
function wantsBytes(expected: unknown): boolean {
  return isAsymmetric(expected) && typeof expected.sample === "function";
}

function showBody(content: Buffer, type: string): string {
  return show(isText(content, type) ? textOf(content, type) : content);
}

function bytesMismatch(actual: Buffer, expected: Buffer, body: StoredBody): Mismatch {
  const windows = (): { offset: number; actual: string; expected: string } => {
    const offset = firstDifference(actual, expected);
    const from = (bytes: Buffer): string => {
      const shown = Array.from(bytes.subarray(offset, offset + SHOWN_BYTES), (byte) =>
        byte.toString(16).padStart(2, "0"),
      );
      const end = bytes.length > offset + SHOWN_BYTES ? "..." : "(end)";
      return `${[...shown, end].join(" ")} of ${counted(bytes.length, "byte")}`;
    };
    return { offset, actual: from(actual), expected: from(expected) };
  };
  const explain = (): string => {
    const shown = windows();
    return `body: first differs at offset ${shown.offset}\n  expected ${shown.expected}\n  found    ${shown.actual}${body.hint()}`;
  };
  return mismatch("body", explain, windows);
}
