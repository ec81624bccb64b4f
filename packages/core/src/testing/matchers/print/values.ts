import { types } from "node:util";
import { counted, grouped } from "../../../support/counted.js";
import { escapeUnit } from "../../../support/escape-unit.js";
import { type Asymmetric, isAsymmetric, isBytes, isPromise, isRecord } from "../compare/kinds.js";

const MAX_TEXT = 120;
const MAX_ITEMS = 10;
const MAX_DEPTH = 3;
const INVISIBLE = /[\u007f-\u00a0\u00ad\u200b\u200e\u200f\u2028-\u202f\ufeff]/g;

/** Any value on one short line. */
export function show(value: unknown, depth = 0): string {
  if (typeof value === "string") {
    if (value.length <= MAX_TEXT) return quote(value);
    const ends = [value.slice(0, MAX_TEXT / 2), value.slice(-MAX_TEXT / 2)];
    return `${ends.map(quote).join("...")} (${counted(value.length, "character")})`;
  }
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null || types.isRegExp(value)) return String(value);
  if (isAsymmetric(value)) return showAsymmetric(value, depth);
  if (isPromise(value)) return "a promise";
  if (types.isDate(value)) return value.toJSON() ?? "an invalid Date";
  if (types.isFloat32Array(value) || types.isFloat64Array(value)) return show([...value], depth);
  if (isBytes(value)) return counted(value.byteLength, "byte");
  const inner = (item: unknown): string => show(item, depth + 1);
  if (Array.isArray(value)) return depth < MAX_DEPTH ? `[${joined(value, inner)}]` : "[...]";
  if (!isRecord(value)) return Object.prototype.toString.call(value);
  if (depth >= MAX_DEPTH) return "{...}";
  const entries = joined(Object.entries(value), ([key, item]) => `${showName(key)}: ${inner(item)}`);
  return entries === "" ? "{}" : `{ ${entries} }`;
}

/** `"a", "b" and 98 more`. `total` is for when only the first items are given. */
export function showList(items: readonly unknown[], total = items.length): string {
  return joined(items, show, total) || "none";
}

/** A distance or a score, to four digits. */
export function showNumber(value: number): string {
  return value !== 0 && Math.abs(value) < 0.0001 ? value.toExponential(1) : value.toFixed(4);
}

/** Escapes what JSON does, and also the spaces and marks that cannot be seen. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(INVISIBLE, escapeUnit);
}

function showName(key: string): string {
  return /^[A-Za-z_]\w*$/.test(key) ? key : show(key);
}

function joined<T>(items: readonly T[], showItem: (item: T) => string, total = items.length): string {
  const shown = items.slice(0, MAX_ITEMS).map((item) => showItem(item));
  const rest = total - shown.length;
  return shown.join(", ") + (rest > 0 ? ` and ${grouped(rest)} more` : "");
}

/** Runners print these in their own ways, so the text is built from what they all have. */
function showAsymmetric(matcher: Asymmetric, depth: number): string {
  const { sample } = matcher;
  const name = String(matcher).replace("[object Object]", "AsymmetricMatcher");
  if (sample === undefined) return name;
  return `${name}(${typeof sample === "function" ? sample.name : show(sample, depth + 1)})`;
}
