import { type Blob, Body } from "../store/body.js";

// A value that JSON cannot hold is written as an object with one member, whose name is a tag:
// {"$body": [...]}. A record's own member names that begin with "$" get a second one.

/** A body file's name and size, then the start and length of the run. */
type SavedExtent = [name: string, size: number, start: number, length: number];

/** Stands in a record for its vector set, whose rows follow in steps of their own. */
export class VectorsStart {
  constructor(
    readonly dimension: number,
    readonly from: "empty" | "previous",
  ) {}
}

/** The body file that has a blob's bytes, from `offset` on. */
export interface BlobPlace {
  name: string;
  size: number;
  offset: number;
}

export interface Encoding {
  placeOf(blob: Blob): BlobPlace;
}

export interface Decoding {
  blobNamed(name: string, size: number): Blob;
  vectorsFrom(start: VectorsStart): unknown;
}

/** A record as plain JSON. */
export function encodeValue(value: unknown, encoding: Encoding): unknown {
  if (typeof value === "number" && !Number.isFinite(value)) return { $number: String(value) };
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => encodeValue(item, encoding));
  if (value instanceof VectorsStart) return { $vectors: value };
  if (value instanceof Body) {
    return {
      $body: value.extents.map(({ blob, start, length }): SavedExtent => {
        const { name, size, offset } = encoding.placeOf(blob);
        return [name, size, offset + start, length];
      }),
    };
  }
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) {
    throw new TypeError(`A record holds a ${value.constructor.name}, which is not plain data.`);
  }
  const members = Object.fromEntries(
    Object.entries(value).map(([name, member]) => [
      name.startsWith("$") ? `$${name}` : name,
      encodeValue(member, encoding),
    ]),
  );
  return prototype === null ? { $dictionary: members } : members;
}

export function decodeValue(value: unknown, decoding: Decoding): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => decodeValue(item, decoding));
  if ("$number" in value) return Number(value.$number);
  if ("$dictionary" in value) return Object.setPrototypeOf(decodeValue(value.$dictionary, decoding), null);
  if ("$vectors" in value) return decoding.vectorsFrom(value.$vectors as VectorsStart);
  if ("$body" in value) {
    return new Body(
      (value.$body as SavedExtent[]).map(([name, size, start, length]) => ({
        blob: decoding.blobNamed(name, size),
        start,
        length,
      })),
    );
  }
  return Object.fromEntries(
    Object.entries(value).map(([name, member]) => [
      name.startsWith("$") ? name.slice(1) : name,
      decodeValue(member, decoding),
    ]),
  );
}
