import { BodyHash } from "../../support/hash.js";
import { invalidRequest, notImplemented } from "../errors.js";
import { type Crc, crc32, crc32c, crc64nvme, fastCrc32, type Hasher } from "./crc.js";

export type Algorithm = "CRC32" | "CRC32C" | "CRC64NVME" | "MD5" | "SHA1" | "SHA256" | "SHA512";

/** The SDK's members that carry a checksum, each in base64. */
export type ChecksumMembers = { [A in Algorithm as `Checksum${A}`]?: string };

export const ALGORITHMS: Readonly<Record<Algorithm, { bytes: number; hasher(): Hasher; crc?: Crc }>> = {
  CRC32: { bytes: 4, hasher: fastCrc32, crc: crc32 },
  CRC32C: { bytes: 4, hasher: () => crc32c.hasher(), crc: crc32c },
  CRC64NVME: { bytes: 8, hasher: () => crc64nvme.hasher(), crc: crc64nvme },
  MD5: { bytes: 16, hasher: () => new BodyHash("md5") },
  SHA1: { bytes: 20, hasher: () => new BodyHash("sha1") },
  SHA256: { bytes: 32, hasher: () => new BodyHash("sha256") },
  SHA512: { bytes: 64, hasher: () => new BodyHash("sha512") },
};

export const ALGORITHM_NAMES = Object.keys(ALGORITHMS) as Algorithm[];

export const CHECKSUM_MEMBERS = Object.fromEntries(
  ALGORITHM_NAMES.map((algorithm) => [algorithm, `Checksum${algorithm}`]),
) as { readonly [A in Algorithm]: `Checksum${A}` };

/** What S3 stores when the client sends no checksum. */
export const DEFAULT_ALGORITHM: Algorithm = "CRC64NVME";

/** The default checksum of more bytes than this waits until someone asks for it, which few do. */
export const MAX_EAGER_DEFAULT: number = 16 * 1024 * 1024;

export function parseAlgorithm(text: string): Algorithm {
  const name = text.toUpperCase();
  if (Object.hasOwn(ALGORITHMS, name)) return name as Algorithm;
  if (name.startsWith("XXHASH")) throw notImplemented(`the checksum algorithm ${name}`);
  throw invalidRequest(
    "Checksum algorithm provided is unsupported. Please try again with any of the valid types: [CRC32, CRC32C, CRC64NVME, SHA1, SHA256]",
    `"${text}" is none of ${ALGORITHM_NAMES.join(", ")}.`,
  );
}

export function checksumHeader(algorithm: Algorithm): string {
  return `x-amz-checksum-${algorithm.toLowerCase()}`;
}

export function checksumMember(algorithm: Algorithm, value: string | undefined): ChecksumMembers {
  const members: ChecksumMembers = {};
  members[CHECKSUM_MEMBERS[algorithm]] = value;
  return members;
}
