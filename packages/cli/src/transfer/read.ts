import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { addAbortSignal, type Readable } from "node:stream";
import { bentoError } from "@bento/core/internal";
import type { Headers } from "../s3/client.js";
import type { S3Location } from "../s3/url.js";
import { isLocal, type Job, type Source } from "./job.js";

const READ_SIZE = 1024 * 1024;

/** The source's bytes from `start` on. An object must still be the one that was listed. */
export async function read(
  job: Job,
  { at, stamp }: Pick<Source, "at" | "stamp">,
  start = 0,
): Promise<Readable> {
  if (isLocal(at))
    return createReadStream(at.path, { start, highWaterMark: READ_SIZE, signal: job.interrupted });
  const headers = {
    ...job.encryption.toRead(at),
    "if-match": stamp,
    ...(start > 0 && { range: `bytes=${start}-` }),
  };
  return addAbortSignal(job.interrupted, await job.s3.stream("GET", at, { headers }));
}

export function head({ s3, encryption }: Job, at: S3Location): Promise<Headers> {
  return s3.headers("HEAD", at, { headers: { ...encryption.toRead(at), "x-amz-checksum-mode": "ENABLED" } });
}

/** The SHA-256 of all that is there now, in base64. */
export async function checksumOf(job: Job, source: Pick<Source, "at" | "stamp">): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of await read(job, source)) hash.update(chunk);
  return hash.digest("base64");
}

export function requireEqual(expected: string, found: string | undefined): void {
  if (found === expected) return;
  throw bentoError(
    "TransferFailed",
    `The copy's SHA-256 is ${found}, not the source's ${expected}. The source was kept; run the command again.`,
  );
}
