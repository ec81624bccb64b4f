import { malformedXml } from "../errors.js";
import { readXml, type XmlElement } from "../wire/read-xml.js";
import { content, escapeXml, RawXml } from "../wire/write-xml.js";
import { conform, ShapeError } from "./conform.js";
import type { Shape } from "./shape.js";

const SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance";

/** A request's document as plain data. Throws `MalformedXML`, with a hint at the member at fault. */
export function readShaped<T>(bytes: Buffer, root: string, shape: Shape): T {
  try {
    return conform(shape, fromElement(shape, readXml(bytes, root)), root);
  } catch (error) {
    throw error instanceof ShapeError ? malformedXml(error.message) : error;
  }
}

function fromElement(shape: Shape, element: XmlElement): unknown {
  if (shape.kind === "list") {
    return element.only(shape.wrapped as string).children.map((item) => fromElement(shape.item, item));
  }
  if (shape.kind !== "struct") return element.only().text;
  const members = Object.entries(shape.members);
  element.only(...members.map(([name, member]) => member.element ?? name));
  const result: Record<string, unknown> = {};
  for (const [name, member] of members) {
    if (member.typeAttribute) {
      result[name] = Object.entries(element.attributes).find(([key]) => key.endsWith(":type"))?.[1];
      result[name] ??= element.child(name)?.text;
    } else if (member.kind === "list" && !member.wrapped) {
      const items = element.all(member.element ?? name);
      if (items.length > 0) result[name] = items.map((item) => fromElement(member.item, item));
    } else {
      const child = element.child(member.element ?? name);
      if (child) result[name] = fromElement(member, child);
    }
  }
  return result;
}

/** What goes inside the element for `value`. */
export function shapedContent(shape: Shape, value: unknown): RawXml {
  if (shape.kind === "list") {
    const items = (value as unknown[]).map((item) => toElement(shape.wrapped as string, shape.item, item));
    return new RawXml(items.join(""));
  }
  if (shape.kind !== "struct") return new RawXml(content(value));
  let markup = "";
  for (const [name, member] of Object.entries(shape.members)) {
    const given = (value as Record<string, unknown>)[name];
    if (given === undefined || member.typeAttribute) continue;
    const element = member.element ?? name;
    if (member.kind !== "list" || member.wrapped) markup += toElement(element, member, given);
    else for (const item of given as unknown[]) markup += toElement(element, member.item, item);
  }
  return new RawXml(markup);
}

function toElement(name: string, shape: Shape, value: unknown): string {
  const type =
    shape.kind === "struct" && shape.members.Type?.typeAttribute && (value as { Type: string }).Type;
  const attributes = type ? ` xmlns:xsi="${SCHEMA_INSTANCE}" xsi:type="${escapeXml(type)}"` : "";
  return `<${name}${attributes}>${shapedContent(shape, value).markup}</${name}>`;
}
