import { counted } from "../../../support/counted.js";
import { isRecord, own } from "../compare/kinds.js";
import { matches } from "../compare/matches.js";
import { align, type Run } from "./align.js";
import { firstDifference } from "./layout.js";
import { quote, show } from "./values.js";

const CONTEXT = 2;
const MAX_CHANGED = 8;
const MAX_LINES = 30;
const MAX_WIDTH = 100;

/** The lines that differ, with a few around them. */
export function textDiff(expected: string, actual: string): string {
  const runs = align(expected.split("\n"), actual.split("\n"));
  return print(runs, (line, changed) => {
    const hidesSomething = changed && (/^$|\s$/.test(line) || /[^ -~]/.test(line.replace(/\p{L}/gu, "")));
    return hidesSomething ? quote(line) : line;
  });
}

/** A diff of two values as indented JSON, in which patterns that match are not differences. */
export function jsonDiff(expected: unknown, actual: unknown): string {
  return print(align(jsonLines(settled(expected, actual)), jsonLines(actual)), (line) => line);
}

/** `expected`, with each part that matches replaced by what it matches. */
export function settled(expected: unknown, actual: unknown): unknown {
  if (matches(actual, expected)) return actual;
  if (Array.isArray(expected) && Array.isArray(actual))
    return expected.map((item, i) => settled(item, actual[i]));
  if (!isRecord(expected) || !isRecord(actual)) return expected;
  return Object.fromEntries(
    Object.entries(expected).map(([key, item]) => [key, settled(item, own(actual, key))]),
  );
}

/** Keys are sorted and commas left out, so that neither shows up as a change. */
export function jsonLines(value: unknown, margin = "", label = "", lines: string[] = []): string[] {
  const inner = `${margin}  `;
  if (Array.isArray(value) && value.length > 0) {
    lines.push(`${margin}${label}[`);
    for (const item of value) jsonLines(item, inner, "", lines);
    lines.push(`${margin}]`);
  } else if (isRecord(value)) {
    lines.push(`${margin}${label}{`);
    for (const key of Object.keys(value).sort()) {
      if (value[key] !== undefined) jsonLines(value[key], inner, `${quote(key)}: `, lines);
    }
    lines.push(`${margin}}`);
  } else {
    lines.push(margin + label + (typeof value === "string" ? quote(value) : show(value)));
  }
  return lines;
}

function print(runs: Run[], showLine: (line: string, changed: boolean) => string): string {
  const output: string[] = [];
  for (const [i, { sign, lines }] of runs.entries()) {
    // Stops between changes, never between the two sides of one.
    const startsChange = sign !== " " && runs[i - 1]?.sign === " ";
    if (startsChange && output.length >= MAX_LINES) return [...output, "... and more differences"].join("\n");
    const changed = sign !== " ";
    const head = changed ? MAX_CHANGED : i === 0 ? 0 : CONTEXT;
    const tail = changed || i === runs.length - 1 ? 0 : CONTEXT;
    const counterpart = runs[sign === "-" ? i + 1 : i - 1];
    const rivals = changed && counterpart?.sign !== " " ? (counterpart?.lines ?? []) : [];
    const add = (line: string, at: number): void => {
      output.push(`${sign} ${showLine(cropped(line, rivals[at]), changed)}`.trimEnd());
    };
    const skipped = lines.length - head - tail;
    if (skipped <= 1) {
      lines.forEach(add);
      continue;
    }
    lines.slice(0, head).forEach(add);
    output.push(`${sign} ... ${counted(skipped, changed ? "more line" : "same line")}`);
    lines.slice(lines.length - tail).forEach(add);
  }
  return output.join("\n");
}

/** A long line, cut down to where it parts from the line that it is compared with. */
function cropped(line: string, other = ""): string {
  if (Math.max(line.length, other.length) <= MAX_WIDTH) return line;
  const start = Math.max(0, firstDifference(line, other) - MAX_WIDTH / 2);
  const end = start + MAX_WIDTH;
  return `${start > 0 ? "..." : ""}${line.slice(start, end)}${end < line.length ? "..." : ""}`;
}
