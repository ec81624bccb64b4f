import { reasonOf } from "@bento/core/internal";

let json = false;

export function useJson(): void {
  json = true;
}

export function isJson(): boolean {
  return json;
}

/** Prints one result: `value` under `--json`, else `text`. */
export function print(value: object, text: string): void {
  process.stdout.write(`${json ? jsonOf(value) : text}\n`);
}

/** Prints each item as a line of JSON, or as a row under `headings`. `ifNone` goes to standard error. */
export function printList<T extends object>(
  items: readonly T[],
  headings: readonly string[],
  rowOf: (item: T) => string[],
  ifNone: string,
): void {
  if (json) for (const item of items) print(item, "");
  else if (items.length === 0) process.stderr.write(`${ifNone}\n`);
  else process.stdout.write(`${table([headings, ...items.map(rowOf)])}\n`);
}

export function printWarning(message: string): void {
  printAside("warning", reasonOf(message));
}

export function printError(error: unknown): void {
  printAside("error", reasonOf(error));
}

/** Keys and metadata are anyone's text. A terminal would obey their control characters, and reorder a line for these marks. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

function hexOf(character: string, digits: number): string {
  return character.charCodeAt(0).toString(16).padStart(digits, "0");
}

export function printable(text: string): string {
  return text.replace(UNSAFE, (character) =>
    character <= "\xff" ? `\\x${hexOf(character, 2)}` : `\\u${hexOf(character, 4)}`,
  );
}

/** JSON with the same value, and none of those characters as they are. */
export function jsonOf(value: object, indent?: number): string {
  return JSON.stringify(value, null, indent).replace(UNSAFE, (character) =>
    character === "\n" ? character : `\\u${hexOf(character, 4)}`,
  );
}

function printAside(kind: "warning" | "error", text: string): void {
  const lines = text.split("\n").map(printable).join("\n");
  process.stderr.write(`${json ? jsonOf({ [kind]: text }) : `${kind}: ${lines}`}\n`);
}

function table(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
  );
  const line = (row: string[]): string =>
    row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ");
  return cells.map((row) => line(row).trimEnd()).join("\n");
}
