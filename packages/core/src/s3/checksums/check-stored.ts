import { createHash } from "node:crypto";
import { bentoError } from "../../api/bento-error.js";
import type { Bodies } from "../../store/bodies.js";
import type { Body } from "../../store/body.js";
import type { ObjectVersion } from "../state.js";
import { ALGORITHMS, type Algorithm } from "./algorithms.js";

/** What a body's bytes must add up to: a digest for each of its parts, or for the whole as one. */
export interface Fingerprint {
  algorithm: Algorithm;
  sizes: number[];
  matches(digests: Buffer[]): boolean;
}

type Stored = Pick<ObjectVersion, "body" | "etag" | "encryption" | "parts"> & {
  checksum?: Omit<ObjectVersion["checksum"], "type"> & { type?: string };
};

/** Nothing for an object whose ETag is no hash, as under KMS, and that has no checksum either. */
export function fingerprintOf({ body, etag, encryption, checksum, parts }: Stored): Fingerprint | undefined {
  const sizes = parts?.map(({ size }) => size) ?? [];
  const [hex, count] = etag.split("-");
  if (encryption.type === "AES256" && count === undefined) {
    return { algorithm: "MD5", sizes: [body.size], matches: ([whole]) => whole?.toString("hex") === hex };
  }
  if (encryption.type === "AES256" && parts) {
    const matches = (digests: Buffer[]): boolean =>
      createHash("md5").update(Buffer.concat(digests)).digest("hex") === hex;
    return { algorithm: "MD5", sizes, matches };
  }
  if (checksum?.value === undefined) return undefined;
  const isComposite = checksum.type === "COMPOSITE";
  const wanted = isComposite ? (parts ?? []).map((part) => part.checksum) : [checksum.value];
  if (wanted.length === 0 || wanted.includes(undefined)) return undefined;
  return {
    algorithm: checksum.algorithm,
    sizes: isComposite ? sizes : [body.size],
    matches: (digests) => digests.every((digest, i) => digest.toString("base64") === wanted[i]),
  };
}

/** The body's bytes, a piece at a time. After the last, it throws if they are not those that were stored. */
export function* checkedChunks(
  bodies: Bodies,
  body: Body,
  fingerprint: Fingerprint | undefined,
): Generator<Buffer, void> {
  if (!fingerprint) return yield* bodies.chunks(body);
  const digests: Buffer[] = [];
  let start = 0;
  for (const size of fingerprint.sizes) {
    const hasher = ALGORITHMS[fingerprint.algorithm].hasher();
    for (const chunk of bodies.chunks(body.slice(start, start + size))) {
      hasher.update(chunk);
      yield chunk;
    }
    digests.push(hasher.digest());
    start += size;
  }
  if (fingerprint.matches(digests)) return;
  throw bentoError(
    "BodyDamaged",
    `This object's bytes are damaged: they no longer match its ${fingerprint.algorithm}.\nRestore the data folder from a backup, or write the object again.`,
  );
}
