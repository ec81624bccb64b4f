import { invalidRequest, s3Error } from "../errors.js";
import {
  ALGORITHM_NAMES,
  ALGORITHMS,
  type Algorithm,
  CHECKSUM_MEMBERS,
  type ChecksumMembers,
  checksumHeader,
  parseAlgorithm,
} from "./algorithms.js";

export type ChecksumInput = ChecksumMembers & { ContentMD5?: string; ChecksumAlgorithm?: string };

export interface ClaimedChecksum {
  algorithm: Algorithm;
  /** Absent where only the algorithm was named. */
  value?: string;
}

const MEMBERS = ALGORITHM_NAMES.map((algorithm) => [algorithm, CHECKSUM_MEMBERS[algorithm]] as const);

/** The one checksum among the members, whatever its form. */
export function sentChecksum(input: ChecksumMembers): Required<ClaimedChecksum> | undefined {
  let sent: Required<ClaimedChecksum> | undefined;
  for (const [algorithm, member] of MEMBERS) {
    const value = input[member];
    if (value === undefined) continue;
    if (sent)
      throw invalidRequest(
        "Expecting a single x-amz-checksum- header. Multiple checksum Types are not allowed.",
      );
    sent = { algorithm, value };
  }
  return sent;
}

/**
 * What the client declares about its payload. Throws if that is malformed, which can be checked without the
 * payload.
 */
export function claimedChecksum(input: ChecksumInput): ClaimedChecksum | undefined {
  if (input.ContentMD5 !== undefined && !isDigest(input.ContentMD5, "MD5")) {
    throw s3Error("InvalidDigest", {
      details: { "Content-MD5": input.ContentMD5 },
      hint: "Content-MD5 is the 16 bytes of the MD5 in base64, not in hex.",
    });
  }
  const named = input.ChecksumAlgorithm === undefined ? undefined : parseAlgorithm(input.ChecksumAlgorithm);
  const sent = sentChecksum(input);
  if (!sent) return named && { algorithm: named };
  if (named && named !== sent.algorithm) {
    throw invalidRequest(
      "Value for x-amz-sdk-checksum-algorithm header is invalid.",
      `The request names ${named} but carries a ${sent.algorithm}.`,
    );
  }
  checkDigestForm(sent.value, sent.algorithm);
  return sent;
}

export function checkDigestForm(value: string, algorithm: Algorithm): void {
  if (isDigest(value, algorithm)) return;
  throw invalidRequest(
    `Value for ${checksumHeader(algorithm)} header is invalid.`,
    `A ${algorithm} is sent as its ${ALGORITHMS[algorithm].bytes} big-endian bytes in base64.`,
  );
}

/** Compares the client's claims with the payload's true digests, and gives the claimed checksum. */
export function verifyChecksums(
  input: ChecksumInput,
  digest: (algorithm: Algorithm) => string,
  /** PutObject alone quotes a wrong Content-MD5 in hex. */
  quoteAs: "base64" | "hex" = "base64",
): ClaimedChecksum | undefined {
  const claimed = claimedChecksum(input);
  if (input.ContentMD5 !== undefined && input.ContentMD5 !== digest("MD5")) {
    throw s3Error("BadDigest", {
      details: {
        ExpectedDigest: Buffer.from(input.ContentMD5, "base64").toString(quoteAs),
        CalculatedDigest: digest("MD5"),
      },
    });
  }
  if (claimed?.value !== undefined) checkDigest(claimed.algorithm, claimed.value, digest(claimed.algorithm));
  return claimed;
}

function checkDigest(algorithm: Algorithm, claimed: string, actual: string): void {
  if (claimed === actual) return;
  throw s3Error("BadDigest", {
    message: `The ${algorithm} you specified did not match the calculated checksum.`,
    hint: `The request gives ${claimed}, and the bytes that arrived have ${actual}.`,
  });
}

export function isBase64Of(text: string, bytes: number): boolean {
  const decoded = Buffer.from(text, "base64");
  return decoded.length === bytes && decoded.toString("base64") === text;
}

function isDigest(text: string, algorithm: Algorithm): boolean {
  return isBase64Of(text, ALGORITHMS[algorithm].bytes);
}
