import { invalidArgument } from "./errors.js";

/** Throws for text that could break out of the header it will go in. */
export function checkHeaderText(name: string, value: string): string {
  if (!/[^\t -~\x80-\uffff]/.test(value)) return value;
  throw invalidArgument(`${name} cannot hold a line break or any other control character.`, name, value);
}

export function isPlainHeaderText(text: string): boolean {
  return !/[^\t -~]/.test(text);
}

/** One character for each byte. What came in a header goes back as it came, and other text as UTF-8. */
export function toHeaderBytes(text: string): string {
  if (isPlainHeaderText(text)) return text;
  const bytes = /[\u0100-\uffff]/.test(text) ? Buffer.from(text).toString("latin1") : text;
  return bytes.replace(/[^\t -~\x80-\xff]/g, " ");
}
