import { align, counted } from "@bento/core/internal";
import { type Content, type Html, html } from "./html.js";

const CONTEXT = 3;
const MAX_RUN = 200;
const MAX_LINES = 600;
const MAX_WIDTH = 400;

/** Indents JSON and leaves its literals as written, where parsing would round a long number. */
export function indentJson(text: string): string | undefined {
  try {
    JSON.parse(text);
  } catch {
    return undefined;
  }
  let depth = 0;
  const newLine = (): string => `\n${"  ".repeat(Math.min(depth, 40))}`;
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|\[\s*]|\{\s*}|[[\]{},:]|\s+/g, (token) => {
    if (token === ",") return `,${newLine()}`;
    if (token === ":") return ": ";
    const step = { "{": 1, "[": 1, "}": -1, "]": -1 }[token];
    if (step === undefined) return token.trim();
    depth += step;
    return step > 0 ? token + newLine() : newLine() + token;
  });
}

/** Nothing, if the two are the same as JSON. */
export function valueDiff(before: unknown, after: unknown): Content {
  const [was = "", is = ""] = [before, after].map((value) => JSON.stringify(value, null, 2));
  return was !== is && textDiff(was, is);
}

/** The lines that differ, with a few around them. */
export function textDiff(before: string, after: string): Html {
  const linesOf = (text: string): string[] => (text === "" ? [] : text.split("\n"));
  const runs = align(linesOf(before), linesOf(after));
  const skipped = (text: string): Html => html`<span class="skipped">… ${text}</span>`;
  const output = runs.flatMap(({ sign, lines }, i): Content[] => {
    if (sign === " ") {
      const [head, tail] = [i === 0 ? 0 : CONTEXT, i === runs.length - 1 ? 0 : CONTEXT];
      const same = (line: string): Html => html`<span>  ${clipped(line)}</span>`;
      const hidden = lines.length - head - tail;
      if (hidden <= 1) return lines.map(same);
      return [
        ...lines.slice(0, head).map(same),
        skipped(counted(hidden, "unchanged line")),
        ...lines.slice(lines.length - tail).map(same),
      ];
    }
    const other = runs[sign === "-" ? i + 1 : i - 1];
    const rivals = other && other.sign !== " " ? other.lines : [];
    const changed = lines.slice(0, MAX_RUN).map((line, at) => {
      const content = marked(line, rivals[at]);
      return sign === "-" ? html`<del>- ${content}</del>` : html`<ins>+ ${content}</ins>`;
    });
    return lines.length > MAX_RUN
      ? [...changed, skipped(counted(lines.length - MAX_RUN, "more line"))]
      : changed;
  });
  const rest = output.length > MAX_LINES && skipped("The diff is cut here.");
  return html`<pre class="diff" tabindex="0">${output.slice(0, MAX_LINES)}${rest}</pre>`;
}

function clipped(text: string): string {
  return text.length > MAX_WIDTH ? `${text.slice(0, MAX_WIDTH)}…` : text;
}

/** Marks the part in which a line differs from the one that replaced it, and keeps that part in view. */
function marked(line: string, replacement: string | undefined): Content {
  if (replacement === undefined) return clipped(line);
  const [own, other] = [[...line], [...replacement]];
  const shortest = Math.min(own.length, other.length);
  let [start, end] = [0, 0];
  while (start < shortest && own[start] === other[start]) start++;
  while (end < shortest - start && own.at(-1 - end) === other.at(-1 - end)) end++;
  const part = (from: number, to?: number): string => own.slice(from, to).join("");
  const from = Math.max(0, start - MAX_WIDTH / 4);
  return html`${from > 0 && "…"}${part(from, start)}<mark>${clipped(part(start, own.length - end))}</mark>${clipped(part(own.length - end))}`;
}
