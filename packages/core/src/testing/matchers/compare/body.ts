import { isUtf8 } from "node:buffer";
import { types } from "node:util";
import { counted } from "../../../support/counted.js";
import { messageOf } from "../../../support/message-of.js";
import { textDiff } from "../print/diff.js";
import { firstDifference, indent } from "../print/layout.js";
import { show } from "../print/values.js";
import { compareJson, type Mismatch } from "./fields.js";
import { asBuffer, isAsymmetric, isBytes } from "./kinds.js";
import { matches } from "./matches.js";

// Well below the longest string that V8 can make.
const MAX_TEXT = 256 * 1024 * 1024;
const SHOWN_BYTES = 8;

export function compareBody(actual: Buffer, expected: unknown): Mismatch | undefined {
  if (isBytes(expected)) return compareBytes(actual, asBuffer(expected));
  if (typeof expected === "string") {
    const bytes = compareBytes(actual, Buffer.from(expected));
    if (!bytes || !isText(actual)) return bytes;
    return () => `body (- expected, + found):\n${indent(textDiff(expected, actual.toString()))}`;
  }
  if (actual.length <= MAX_TEXT && matches(actual.toString(), expected)) return undefined;
  if (wantsBytes(expected) && matches(actual, expected)) return undefined;
  return () => `body: expected ${show(expected)}, found ${showBody(actual)}`;
}

export function compareJsonBody(actual: Buffer, expected: unknown): Mismatch | undefined {
  let parsed: unknown;
  try {
    parsed = JSON.parse(new TextDecoder().decode(actual));
  } catch (error) {
    const why = types.isNativeError(error) && error.name === "SyntaxError" ? "" : ` (${messageOf(error)})`;
    return () => `json: the body is not JSON${why}: ${showBody(actual)}`;
  }
  return compareJson("json", parsed, expected);
}

/** `expect.any(Buffer)` and the like. Others see only text, or `expect.not.stringContaining` would always pass. */
function wantsBytes(expected: unknown): boolean {
  return isAsymmetric(expected) && typeof expected.sample === "function";
}

function isText(body: Buffer): boolean {
  return body.length <= MAX_TEXT && isUtf8(body) && !body.includes(0);
}

function showBody(body: Buffer): string {
  return show(isText(body) ? body.toString() : body);
}

function compareBytes(actual: Buffer, expected: Buffer): Mismatch | undefined {
  if (actual.equals(expected)) return undefined;
  return () => {
    const offset = firstDifference(actual, expected);
    const from = (bytes: Buffer): string => {
      const shown = Array.from(bytes.subarray(offset, offset + SHOWN_BYTES), (byte) =>
        byte.toString(16).padStart(2, "0"),
      );
      const end = bytes.length > offset + SHOWN_BYTES ? "..." : "(end)";
      return `${[...shown, end].join(" ")} of ${counted(bytes.length, "byte")}`;
    };
    return `body: first differs at offset ${offset}\n  expected ${from(expected)}\n  found    ${from(actual)}`;
  };
}
