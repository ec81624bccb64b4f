// A runner prints a diff of a failure's `actual` and `expected`, and sends both between processes. So they
// are plain data, and are cut down where they are large.
import { types } from "node:util";
import { isRecord } from "../compare/kinds.js";
import type { Values } from "../verdict.js";
import { jsonLines, settled } from "./diff.js";
import { firstDifference } from "./layout.js";
import { show } from "./values.js";

const MAX_TEXT = 4000;
const MAX_LINES = 200;

export function textValues(actual: string, expected: string): Values {
  if (Math.max(actual.length, expected.length) <= MAX_TEXT) return { actual, expected };
  const start = Math.max(0, firstDifference(actual, expected) - MAX_TEXT / 8);
  const end = start + MAX_TEXT / 4;
  const cut = (text: string): string =>
    `${start > 0 ? "..." : ""}${text.slice(start, end)}${end < text.length ? "..." : ""}`;
  return { actual: cut(actual), expected: cut(expected) };
}

/** Patterns that match are no difference, and the others are shown as text. */
export function dataValues(actual: unknown, given: unknown): Values {
  if (typeof actual === "string" && typeof given === "string") return textValues(actual, given);
  const expected = settled(given, actual);
  const [found, wanted] = [jsonLines(actual), jsonLines(expected)];
  const [foundText, wantedText] = [found.join("\n"), wanted.join("\n")];
  const isSmall =
    Math.max(found.length, wanted.length) <= MAX_LINES &&
    foundText.length + wantedText.length <= 4 * MAX_TEXT;
  return isSmall ? { actual: plain(actual), expected: plain(expected) } : textValues(foundText, wantedText);
}

function plain(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (isRecord(value)) {
    const defined = Object.entries(value).filter(([, item]) => item !== undefined);
    return Object.fromEntries(defined.map(([key, item]) => [key, plain(item)]));
  }
  if (types.isDate(value)) return value.toJSON();
  return typeof value === "object" && value !== null ? show(value) : value;
}
