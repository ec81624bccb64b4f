import { escapeUnit } from "@bento/core/internal";

/** Characters that show as nothing, or reorder the text around them. Line feeds and tabs are left alone. */
const HIDDEN = /[^\P{Cc}\n\t]|[\p{Bidi_Control}\u200b\u2028\u2029\ufeff]/gu;

/** Markup that is safe to send. Only `html` and `exact` make it. */
export class Html {
  constructor(readonly text: string) {}
}

export type Content = Html | string | number | false | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Html) return content.text;
  if (content === false || content === undefined) return "";
  if (typeof content === "object") return content.map(render).join("");
  return exact(String(content).replace(HIDDEN, escapeUnit)).text;
}

/** For a form's value, which must come back as it was. Anywhere else, hidden characters are spelt out. */
export function exact(text: string): Html {
  return new Html(text.replace(/[&<>"'\r]/g, (unit) => `&#${unit.charCodeAt(0)};`));
}

/** Escapes every value that is not itself `Html`. Attribute values must be in quotes. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(parts.map((part, i) => part + render(values[i])).join(""));
}

export const BASE = "/ui";

/** Names travel in the query, where no browser rewrites `..` or a line break. */
export function href(page: string, query: Record<string, string | undefined> = {}): string {
  const given = Object.entries(query).filter((entry): entry is [string, string] => Boolean(entry[1]));
  return `${BASE}${page && `/${page}`}${given.length > 0 ? `?${new URLSearchParams(given)}` : ""}`;
}
