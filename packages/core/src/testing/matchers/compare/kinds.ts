// Under Jest the test's values come from another realm, so nothing here uses `instanceof`.
import { types } from "node:util";

export interface Asymmetric {
  asymmetricMatch(value: unknown): boolean;
  toAsymmetricMatcher?(): string;
  sample?: unknown;
}

export function isAsymmetric(value: unknown): value is Asymmetric {
  return typeof (value as Partial<Asymmetric> | null | undefined)?.asymmetricMatch === "function";
}

/** Something that matches many values. */
export function isPattern(value: unknown): value is RegExp | Asymmetric {
  return types.isRegExp(value) || isAsymmetric(value);
}

export function isPromise(value: unknown): boolean {
  return typeof (value as Partial<Promise<unknown>> | null | undefined)?.then === "function";
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]" && !isAsymmetric(value);
}

export function isBytes(value: unknown): value is ArrayBufferView | ArrayBuffer {
  return ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value);
}

export function asBuffer(bytes: ArrayBufferView | ArrayBuffer): Buffer {
  return ArrayBuffer.isView(bytes)
    ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    : Buffer.from(bytes);
}

/** A record's own value, so that `constructor` and `__proto__` are ordinary keys. */
export function own(record: object, key: string): unknown {
  return Object.hasOwn(record, key) ? (record as Record<string, unknown>)[key] : undefined;
}

/** What `expect.objectContaining` or `expect.arrayContaining` was given, unless it is negated. */
export function sampleOf(value: unknown, name: "ObjectContaining" | "ArrayContaining"): unknown {
  return isAsymmetric(value) && String(value) === name ? value.sample : undefined;
}
