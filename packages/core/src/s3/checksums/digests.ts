import type { Context } from "../../service/context.js";
import type { Body } from "../../store/body.js";
import { stillWorking } from "../../support/still-working.js";
import { ALGORITHMS, type Algorithm } from "./algorithms.js";
import type { Hasher } from "./crc.js";

/** In base64. */
export type Digests = Partial<Record<Algorithm, string>>;

// Bodies never change, so each digest of one is worked out at most once.
const known = new WeakMap<Body, Digests>();

/** Hashes bytes in several algorithms as they pass. */
export class Digester {
  readonly #hashers = new Map<Algorithm, Hasher>();

  constructor(algorithms: readonly (Algorithm | undefined)[]) {
    for (const algorithm of algorithms) {
      if (algorithm) this.#hashers.set(algorithm, ALGORITHMS[algorithm].hasher());
    }
  }

  update(chunk: Uint8Array): void {
    for (const hasher of this.#hashers.values()) hasher.update(chunk);
  }

  /** Call once. Given the body that the bytes became, caches its digests for `digestOf`. */
  finish(body?: Body): Digests {
    const digests: Digests = (body && known.get(body)) ?? {};
    for (const [algorithm, hasher] of this.#hashers) digests[algorithm] = hasher.digest().toString("base64");
    if (body) known.set(body, digests);
    return digests;
  }
}

/** In base64. Reads the body, a piece at a time, unless the answer is known. */
export function digestOf({ bodies }: Pick<Context, "bodies">, body: Body, algorithm: Algorithm): string {
  const digest = knownDigest(body, algorithm);
  if (digest !== undefined) return digest;
  const digester = new Digester([algorithm]);
  for (const chunk of bodies.chunks(body)) {
    digester.update(chunk);
    stillWorking();
  }
  return digester.finish(body)[algorithm] as string;
}

/** Notes a digest that was worked out elsewhere. */
export function cacheDigest(body: Body, algorithm: Algorithm, digest: string): void {
  known.set(body, { ...known.get(body), [algorithm]: digest });
}

export function knownDigest(body: Body, algorithm: Algorithm): string | undefined {
  return known.get(body)?.[algorithm];
}

export function digestOfBytes(bytes: Uint8Array, algorithm: Algorithm): string {
  const hasher = ALGORITHMS[algorithm].hasher();
  hasher.update(bytes);
  return hasher.digest().toString("base64");
}

export function toHex(base64: string): string {
  return Buffer.from(base64, "base64").toString("hex");
}
