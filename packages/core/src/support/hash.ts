import crypto, { type BinaryToTextEncoding, createHash, type Hash } from "node:crypto";

/** For little data, making a `Hash` costs more than the hashing. Node can do without one from 20.12. */
export function hashAtOnce(algorithm: string, data: string | Uint8Array, as: BinaryToTextEncoding): string {
  return crypto.hash ? crypto.hash(algorithm, data, as) : createHash(algorithm).update(data).digest(as);
}

/** Hashes a body that most often comes in one chunk. The first chunk must not change until `digest`. */
export class BodyHash {
  #first: Uint8Array | undefined;
  #hash: Hash | undefined;

  constructor(private readonly algorithm: string) {}

  update(chunk: Uint8Array): void {
    if (!this.#first) {
      this.#first = chunk;
      return;
    }
    this.#hash ??= createHash(this.algorithm).update(this.#first);
    this.#hash.update(chunk);
  }

  hex(): string {
    return this.#hash?.digest("hex") ?? hashAtOnce(this.algorithm, this.#first ?? "", "hex");
  }

  digest(): Buffer {
    return Buffer.from(this.hex(), "hex");
  }
}
