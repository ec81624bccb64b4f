const SECRET = /customer-?key$|^MFA$|^x-amz-(?:signature|security-token|credential)$/i;
const WHOLE_BYTES = 64 * 1024;
const TRIMMED_BYTES = 256 * 1024;
const SHORT_TEXT = 256;
const SHORT_VECTOR = 16;
const MAX_DEPTH = 32;

export interface KeptInput {
  input: Record<string, unknown>;
  bytes: number;
  trimmed: boolean;
}

/** A copy of a request's input for the log: no secret, no body, and no more than a bounded size. */
export function keepInput(input: object): KeptInput {
  const whole = new Copier(WHOLE_BYTES, false).keep(input);
  return whole.bytes > WHOLE_BYTES ? new Copier(TRIMMED_BYTES, true).keep(input) : whole;
}

class Copier {
  bytes = 0;

  constructor(
    private readonly limit: number,
    private readonly shorten: boolean,
  ) {}

  get isFull(): boolean {
    return this.bytes > this.limit;
  }

  keep(input: object): KeptInput {
    return { input: this.#record(input, 0), bytes: this.bytes, trimmed: this.shorten };
  }

  copy(value: unknown, depth: number): unknown {
    this.bytes += 8;
    if (typeof value === "string") return this.#text(value);
    if (typeof value === "function") return undefined;
    if (typeof value !== "object" || value === null || value instanceof Date) return value;
    if (depth > MAX_DEPTH) return "[too deep]";
    if (value instanceof Uint8Array) return `[${value.length} bytes]`;
    if (Array.isArray(value) || value instanceof Float32Array) return this.#list(value, depth);
    const prototype = Object.getPrototypeOf(value);
    return prototype === Object.prototype || prototype === null ? this.#record(value, depth) : undefined;
  }

  #text(text: string): string {
    // Through a Buffer, since a slice would keep the whole string alive.
    const kept =
      this.shorten && text.length > SHORT_TEXT ? `${Buffer.from(text.slice(0, SHORT_TEXT))}...` : text;
    this.bytes += kept.length;
    return kept;
  }

  #list(items: ArrayLike<unknown>, depth: number): unknown {
    if (this.shorten && items.length > SHORT_VECTOR && typeof items[0] === "number")
      return `[${items.length} numbers]`;
    const list: unknown[] = [];
    for (let i = 0; i < items.length && !this.isFull; i++) list.push(this.copy(items[i], depth + 1));
    return list;
  }

  #record(record: object, depth: number): Record<string, unknown> {
    const copy: Record<string, unknown> = {};
    for (const name in record) {
      const member = (record as Record<string, unknown>)[name];
      if (member === undefined) continue;
      if (this.isFull) break;
      const value = SECRET.test(name) ? "[secret]" : this.copy(member, depth + 1);
      if (value === undefined) continue;
      const key = this.#text(name);
      // Assigning to this name would set the prototype.
      if (key === "__proto__") Object.defineProperty(copy, key, { value, enumerable: true });
      else copy[key] = value;
    }
    return copy;
  }
}
