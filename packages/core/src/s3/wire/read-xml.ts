import { isUtf8 } from "node:buffer";
import { ServiceError } from "../../service/service-error.js";
import { lazyModule } from "../../support/lazy.js";
import { messageOf } from "../../support/message-of.js";
import { malformedXml } from "../errors.js";

const saxes = lazyModule<typeof import("saxes")>("saxes");

// Far deeper than any of S3's documents, and shallow enough to walk by recursion.
const MAX_DEPTH = 32;

/** An element of a request. Its methods throw for anything invalid, with `MalformedXML`. */
export class XmlElement {
  readonly children: XmlElement[] = [];
  /** The element's own text, untrimmed. */
  text = "";

  constructor(
    /** Without a namespace prefix. */
    readonly name: string,
    readonly attributes: Readonly<Record<string, string>>,
  ) {}

  all(name: string): XmlElement[] {
    return this.children.filter((child) => child.name === name);
  }

  child(name: string): XmlElement | undefined {
    const [first, second] = this.all(name);
    if (second) throw malformedXml(`<${this.name}> may have only one <${name}>.`);
    return first;
  }

  required(name: string): XmlElement {
    const child = this.child(name);
    if (!child) throw malformedXml(`<${this.name}> needs a <${name}>.`);
    return child;
  }

  /** Throws for any child that is not named. */
  only(...names: string[]): this {
    const stray = this.children.find((child) => !names.includes(child.name));
    if (stray)
      throw malformedXml(`<${this.name}> cannot hold <${stray.name}>. It takes: ${names.join(", ")}.`);
    return this;
  }

  integer(): number {
    if (!/^\s*-?\d{1,15}\s*$/.test(this.text)) throw this.#notA("whole number");
    return Number(this.text);
  }

  boolean(): boolean {
    const text = this.text.trim().toLowerCase();
    if (text !== "true" && text !== "false") throw this.#notA("boolean");
    return text === "true";
  }

  date(): Date {
    const date = parseIsoDate(this.text.trim());
    if (!date) throw this.#notA("date in ISO 8601");
    return date;
  }

  #notA(kind: string): ServiceError {
    return malformedXml(`<${this.name}> must be a ${kind}, not "${this.text}".`);
  }
}

export function parseIsoDate(text: string): Date | undefined {
  const form = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(Z|[+-]\d\d:?\d\d)?$/.exec(text);
  const time = form ? Date.parse(form[1] ? text : `${text}Z`) : Number.NaN;
  return Number.isNaN(time) ? undefined : new Date(time);
}

/** Parses a request's document. A DTD is an error, so no entity of the client's is ever expanded. */
export function readXml(bytes: Buffer, rootName?: string): XmlElement {
  if (!isUtf8(bytes)) throw malformedXml("The document is not UTF-8.");
  const document = new XmlElement("", {});
  const open = [document];
  const current = (): XmlElement => open.at(-1) as XmlElement;
  const addText = (text: string): void => {
    current().text += text;
  };
  const parser = new (saxes().SaxesParser)();
  parser.on("doctype", () => {
    throw malformedXml("A DTD is not allowed.");
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (open.length > MAX_DEPTH) throw malformedXml("The elements are nested too deeply.");
    const element = new XmlElement(name.slice(name.indexOf(":") + 1), attributes);
    current().children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", addText);
  parser.on("cdata", addText);
  try {
    parser.write(bytes.toString()).close();
  } catch (error) {
    throw error instanceof ServiceError ? error : malformedXml(`At ${messageOf(error)}`);
  }
  const root = document.children[0] as XmlElement;
  if (rootName !== undefined && root.name !== rootName) {
    throw malformedXml(`The document must be a <${rootName}>, not a <${root.name}>.`);
  }
  return root;
}
