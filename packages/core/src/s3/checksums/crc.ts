import zlib from "node:zlib";
import { once } from "../../support/lazy.js";

export interface Hasher {
  update(bytes: Uint8Array): unknown;
  digest(): Buffer;
}

/** A reflected CRC that starts from all ones and ends by inverting, as all three of S3's do. */
export class Crc {
  readonly #tables = once(() => this.#makeTables());

  constructor(
    readonly bits: 32 | 64,
    private readonly polynomial: bigint,
  ) {}

  hasher(): Hasher {
    const { low, high } = this.#tables();
    return this.bits === 32 ? new Crc32Hasher(low) : new Crc64Hasher(low, high);
  }

  /** The CRC of several runs of bytes laid end to end, from the CRC and size of each. */
  join(runs: readonly { digest: Buffer; size: number }[]): Buffer {
    const shifts = new Map<number, bigint>();
    let crc = 0n;
    for (const { digest, size } of runs) {
      const shift = shifts.get(size) ?? this.#shiftBy(size);
      shifts.set(size, shift);
      crc = this.#multiply(shift, crc) ^ BigInt(`0x${digest.toString("hex")}`);
    }
    return Buffer.from(crc.toString(16).padStart(this.bits / 4, "0"), "hex");
  }

  /** x^(8 * size), modulo the polynomial. Being reflected, the top bit represents x^0. */
  #shiftBy(size: number): bigint {
    let result = 1n << BigInt(this.bits - 1);
    let power = result >> 8n;
    for (let left = size; left > 0; left = Math.floor(left / 2)) {
      if (left % 2) result = this.#multiply(result, power);
      power = this.#multiply(power, power);
    }
    return result;
  }

  #multiply(a: bigint, b: bigint): bigint {
    let product = 0n;
    let term = b;
    for (let bit = 1n << BigInt(this.bits - 1); bit > 0n; bit >>= 1n) {
      if (a & bit) product ^= term;
      term = this.#timesX(term);
    }
    return product;
  }

  #timesX(value: bigint): bigint {
    return value & 1n ? (value >> 1n) ^ this.polynomial : value >> 1n;
  }

  /** Eight tables of 256, for eight bytes a step, each split in halves that stay small integers. */
  #makeTables(): { low: Int32Array; high: Int32Array } {
    const low = new Int32Array(2048);
    const high = new Int32Array(2048);
    for (let byte = 0; byte < 256; byte++) {
      let value = BigInt(byte);
      for (let bit = 0; bit < 8; bit++) value = this.#timesX(value);
      low[byte] = Number(value & 0xffffffffn);
      high[byte] = Number(value >> 32n);
    }
    for (let i = 256; i < 2048; i++) {
      const [lo, hi] = [at(low, i - 256), at(high, i - 256)];
      low[i] = ((lo >>> 8) | (hi << 24)) ^ at(low, lo & 255);
      high[i] = (hi >>> 8) ^ at(high, lo & 255);
    }
    return { low, high };
  }
}

export const crc32: Crc = new Crc(32, 0xedb88320n);
export const crc32c: Crc = new Crc(32, 0x82f63b78n);
export const crc64nvme: Crc = new Crc(64, 0x9a6c9329ac4bc9b5n);

/** Node has a native CRC32 from 20.15. */
export function fastCrc32(): Hasher {
  if (typeof zlib.crc32 !== "function") return crc32.hasher();
  let crc = 0;
  return {
    update(bytes) {
      // zlib answers 0 for an empty buffer that has no memory, whatever came before.
      if (bytes.length > 0) crc = zlib.crc32(bytes, crc);
    },
    digest: () => bigEndian(crc),
  };
}

class Crc32Hasher implements Hasher {
  #crc = -1;

  constructor(private readonly table: Int32Array) {}

  update(bytes: Uint8Array): void {
    const { table } = this;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let crc = this.#crc;
    let i = 0;
    for (const last = bytes.length - 8; i <= last; i += 8) {
      crc = step(table, crc ^ view.getInt32(i, true), view.getInt32(i + 4, true));
    }
    for (; i < bytes.length; i++) crc = (crc >>> 8) ^ at(table, (crc ^ view.getUint8(i)) & 255);
    this.#crc = crc;
  }

  digest(): Buffer {
    return bigEndian(~this.#crc);
  }
}

class Crc64Hasher implements Hasher {
  #lo = -1;
  #hi = -1;

  constructor(
    private readonly low: Int32Array,
    private readonly high: Int32Array,
  ) {}

  update(bytes: Uint8Array): void {
    const { low, high } = this;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let lo = this.#lo;
    let hi = this.#hi;
    let i = 0;
    for (const last = bytes.length - 8; i <= last; i += 8) {
      const first = lo ^ view.getInt32(i, true);
      const second = hi ^ view.getInt32(i + 4, true);
      lo = step(low, first, second);
      hi = step(high, first, second);
    }
    for (; i < bytes.length; i++) {
      const index = (lo ^ view.getUint8(i)) & 255;
      lo = ((lo >>> 8) | (hi << 24)) ^ at(low, index);
      hi = (hi >>> 8) ^ at(high, index);
    }
    this.#lo = lo;
    this.#hi = hi;
  }

  digest(): Buffer {
    return bigEndian(~this.#hi, ~this.#lo);
  }
}

// Written out, since V8 stops inlining before it would reach this many calls of `at`.
function step(table: Int32Array, first: number, second: number): number {
  return (
    (table[1792 + (first & 255)] as number) ^
    (table[1536 + ((first >>> 8) & 255)] as number) ^
    (table[1280 + ((first >>> 16) & 255)] as number) ^
    (table[1024 + (first >>> 24)] as number) ^
    (table[768 + (second & 255)] as number) ^
    (table[512 + ((second >>> 8) & 255)] as number) ^
    (table[256 + ((second >>> 16) & 255)] as number) ^
    (table[second >>> 24] as number)
  );
}

function at(table: Int32Array, index: number): number {
  return table[index] as number;
}

function bigEndian(...words: number[]): Buffer {
  const bytes = Buffer.allocUnsafe(words.length * 4);
  for (const [i, word] of words.entries()) bytes.writeInt32BE(word | 0, i * 4);
  return bytes;
}
