// What a bucket or an index prints as in a snapshot. Users commit this text, so it must not change
// between runs, machines or releases: it has no dates, version ids or ETags.
import { createHash } from "node:crypto";
import { digestOf, digestOfBytes, toHex } from "../../s3/checksums/digests.js";
import { type BucketRecord, objectPath, objects } from "../../s3/state.js";
import { type IndexRecord, indexId } from "../../s3vectors/state.js";
import type { Row } from "../../search/row.js";
import type { Context } from "../../service/context.js";
import { counted } from "../../support/counted.js";
import { isText, textOf } from "../../support/decode-body.js";
import { escapeUnit } from "../../support/escape-unit.js";
import { compareKeys } from "../../support/key-order.js";
import { Random } from "../../support/random.js";
import { stillWorking } from "../../support/still-working.js";
import { decompressedIfPossible, type KeyedVersion } from "./content.js";

const MAX_ENTRIES = 50;
const MAX_TEXT = 80;
const MAX_COMPONENTS = 8;
const MAX_ITEMS = 10;
const INVISIBLE = /[\u007f-\u00a0\u00ad\u200b-\u200f\u2028-\u202f\u2066-\u2069\ufeff]/g;

export function bucketText(context: Context, { name }: BucketRecord): string {
  function* lines(): Generator<string> {
    for (const [path, { versions }] of objects.entries(context.store, objectPath(name, ""))) {
      const [version] = versions;
      if (version && !version.deleteMarker)
        yield objectLine(context, { key: path.slice(name.length + 1), version });
    }
  }
  return block(`Bucket ${quote(name)}`, lines(), "object");
}

export function indexText(index: IndexRecord): string {
  const vectorText = vectorPrinter(index.dimension);
  function* lines(): Generator<string> {
    for (const { key, vector, metadata, sparse } of index.vectors.rows()) {
      const parts = [
        vectorText(vector),
        sparseText(sparse),
        entriesText("metadata", Object.entries(metadata)),
      ];
      yield `${quote(key)}: ${parts.filter(Boolean).join(", ")}`;
    }
  }
  const heading = `Index ${quote(indexId(index))} (${counted(index.dimension, "dimension")}, ${index.metric})`;
  return block(heading, lines(), "vector");
}

/** The first lines, and one hash for the rest, so that a change there still shows. */
function block(heading: string, lines: Iterable<string>, noun: string): string {
  const shown: string[] = [];
  const rest = createHash("sha256");
  let hidden = 0;
  for (const line of lines) {
    stillWorking();
    if (shown.length < MAX_ENTRIES) shown.push(line);
    else {
      rest.update(`${line}\n`);
      hidden++;
    }
  }
  if (hidden > 0) shown.push(`... ${counted(hidden, `more ${noun}`)} #${rest.digest("hex").slice(0, 8)}`);
  return shown.length === 0 ? `${heading} {}` : `${heading} {\n  ${shown.join("\n  ")}\n}`;
}

function objectLine(context: Context, object: KeyedVersion): string {
  const { headers, metadata, tags, storageClass } = object.version;
  const parts = [
    contentText(context, object),
    headers.ContentType !== "binary/octet-stream" && `type ${quote(headers.ContentType)}`,
    headers.ContentEncoding && `contentEncoding ${quote(headers.ContentEncoding)}`,
    headers.CacheControl && `cacheControl ${quote(headers.CacheControl)}`,
    headers.ContentDisposition && `contentDisposition ${quote(headers.ContentDisposition)}`,
    headers.ContentLanguage && `contentLanguage ${quote(headers.ContentLanguage)}`,
    storageClass !== "STANDARD" && storageClass,
    entriesText("metadata", Object.entries(metadata)),
    entriesText(
      "tags",
      tags.map(({ Key, Value }) => [Key, Value]),
    ),
  ];
  return `${quote(object.key)}: ${parts.filter(Boolean).join(", ")}`;
}

/** A compressed body goes by its content, since the same content compresses differently on each system. */
function contentText(context: Context, object: KeyedVersion): string {
  const { body, headers } = object.version;
  const isShort = body.size <= 4 * MAX_TEXT;
  const bytes = decompressedIfPossible(context, object) ?? (isShort ? context.bodies.bytes(body) : undefined);
  if (bytes && bytes.length <= 4 * MAX_TEXT && isText(bytes, headers.ContentType)) {
    const text = textOf(bytes, headers.ContentType);
    if (text.length <= MAX_TEXT) return quote(text);
  }
  const digest = bytes ? digestOfBytes(bytes, "SHA256") : digestOf(context, body, "SHA256");
  return `${counted(bytes?.length ?? body.size, "byte")} #${toHex(digest).slice(0, 8)}`;
}

function entriesText(name: string, entries: [string, unknown][]): string {
  const shown = entries
    .sort(([a], [b]) => compareKeys(a, b))
    .map(([key, value]) => `${/^[\w-]+$/.test(key) ? key : quote(key)}: ${valueText(value)}`);
  return shown.length === 0 ? "" : `${name} { ${shown.join(", ")} }`;
}

function valueText(value: unknown): string {
  const hash = (): string => createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 8);
  if (Array.isArray(value)) {
    if (value.length <= MAX_ITEMS) return `[${value.map(valueText).join(", ")}]`;
    return `${counted(value.length, "item")} #${hash()}`;
  }
  if (typeof value !== "string") return String(value);
  return value.length <= MAX_TEXT ? quote(value) : `${quote(value.slice(0, MAX_TEXT / 2))}... #${hash()}`;
}

function sparseText(sparse: Row["sparse"]): string {
  return sparse
    ? `sparse ${valueText(sparse.indices.map((at, i) => [at, rounded(sparse.values[i] as number)]))}`
    : "";
}

/**
 * A long vector prints as the signs of 32 fixed random sums of its components. A real model's last
 * digits differ from one CPU to the next, which would change a hash but hardly ever one of those signs.
 */
function vectorPrinter(dimension: number): (vector: Float32Array) => string {
  if (dimension <= MAX_COMPONENTS) return (vector) => `[${Array.from(vector, rounded).join(", ")}]`;
  const random = new Random(0);
  const terms = Array.from({ length: 4 * dimension }, () => ({
    sum: random.below(32),
    weight: random.next() - 0.5,
  }));
  return (vector) => {
    const sums = new Float64Array(32);
    terms.forEach(({ sum, weight }, i) => {
      sums[sum] = (sums[sum] as number) + weight * (vector[i >> 2] as number);
    });
    const bits = sums.reduce((all, sum) => all * 2 + (sum > 0 ? 1 : 0), 0);
    return `vector #${bits.toString(16).padStart(8, "0")}`;
  };
}

function rounded(component: number): number {
  return Number(component.toPrecision(4));
}

function quote(text: string): string {
  return JSON.stringify(text).replace(INVISIBLE, escapeUnit);
}
