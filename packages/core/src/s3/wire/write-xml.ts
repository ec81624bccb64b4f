import type { WireResponse } from "../../service/wire.js";

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const NAMESPACE = "http://s3.amazonaws.com/doc/2006-03-01/";
const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&apos;",
};
// Line ends go as references too, since a parser would normalise them.
const SPECIAL = /[&<>"'\p{Cc}\u2028\ufffe\uffff]/gu;

/** Markup that `element` passes through unescaped. */
export class RawXml {
  constructor(readonly markup: string) {}
}

export function escapeXml(text: string): string {
  return text.replace(SPECIAL, (char) => ENTITIES[char] ?? `&#x${char.charCodeAt(0).toString(16)};`);
}

/** An object becomes nested elements, an array repeats the element, and `undefined` is left out. */
export function element(name: string, value: unknown): string {
  if (value === undefined) return "";
  if (Array.isArray(value)) return value.map((item) => element(name, item)).join("");
  return `<${name}>${content(value)}</${name}>`;
}

/** What `element` would put between the tags. */
export function content(value: unknown): string {
  if (typeof value !== "object" || value === null) return escapeXml(String(value));
  if (value instanceof RawXml) return value.markup;
  if (value instanceof Date) return value.toISOString();
  let markup = "";
  for (const [name, member] of Object.entries(value)) markup += element(name, member);
  return markup;
}

export function xmlResponse(
  root: string,
  value: unknown,
  headers: Record<string, string> = {},
): WireResponse {
  headers["content-type"] = "application/xml";
  const inside = content(value);
  return {
    status: 200,
    headers,
    body: `${DECLARATION}<${root} xmlns="${NAMESPACE}"${inside ? `>${inside}</${root}>` : "/>"}`,
  };
}
