import { createHash } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { type Headers, unlessMissing } from "../s3/client.js";
import type { S3Location } from "../s3/url.js";
import type { Job, Source } from "./job.js";
import { read } from "./read.js";

const PART_SIZE = 8 * 1024 * 1024;
const MOST_PARTS = 10_000;
const CHECKSUM = "x-amz-checksum-sha256";

interface Part {
  etag: string;
  checksum: string;
}

interface Upload {
  uploadId: string;
  /** What the server has already, by part number. */
  stored: Map<number, Part>;
}

/** Sends the source, holding one part at a time. Returns the checksum that the object should now have. */
export async function upload(
  job: Job,
  source: Source,
  target: S3Location,
  headers: Headers,
): Promise<string> {
  if (source.size <= PART_SIZE) {
    const body = await buffer(await read(job, source));
    const checksum = sha256(body);
    await job.s3.headers("PUT", target, { headers: { ...headers, [CHECKSUM]: checksum }, body });
    return checksum;
  }
  const started = (await resume(job, source, target)) ?? (await begin(job, source, target, headers));
  const query = { uploadId: started.uploadId };
  try {
    const parts = await sendParts(job, source, target, started);
    await job.s3.headers("POST", target, {
      query,
      headers: job.encryption.toRead(target),
      body: completion(parts),
    });
    return `${sha256(Buffer.concat(parts.map(({ checksum }) => Buffer.from(checksum, "base64"))))}-${parts.length}`;
  } catch (error) {
    if (!job.session.isKept) await Promise.allSettled([job.s3.headers("DELETE", target, { query })]);
    throw error;
  }
}

async function begin(job: Job, source: Source, target: S3Location, headers: Headers): Promise<Upload> {
  const request = { query: { uploads: "" }, headers: { ...headers, "x-amz-checksum-algorithm": "SHA256" } };
  const uploadId = (await job.s3.xml("POST", target, request)).required("UploadId").text;
  job.session.note(source, { partial: uploadId });
  return { uploadId, stored: new Map() };
}

async function resume(job: Job, source: Source, target: S3Location): Promise<Upload | undefined> {
  const uploadId = job.session.recall(source).partial;
  if (uploadId === undefined) return undefined;
  const stored = new Map<number, Part>();
  for (let marker = "0"; ; ) {
    const request = {
      query: { uploadId, "part-number-marker": marker },
      headers: job.encryption.toRead(target),
    };
    const page = await job.s3.xml("GET", target, request).catch(unlessMissing);
    if (!page) return undefined;
    for (const part of page.all("Part")) {
      const [etag, checksum] = [part.required("ETag").text, part.required("ChecksumSHA256").text];
      stored.set(part.required("PartNumber").integer(), { etag, checksum });
    }
    if (!page.required("IsTruncated").boolean()) return { uploadId, stored };
    marker = page.required("NextPartNumberMarker").text;
  }
}

async function sendParts(
  job: Job,
  source: Source,
  target: S3Location,
  { uploadId, stored }: Upload,
): Promise<Part[]> {
  const parts: Part[] = [];
  let sent = 0;
  const size = Math.max(PART_SIZE, Math.ceil(source.size / MOST_PARTS));
  for await (const body of inPieces(await read(job, source), size)) {
    const number = parts.length + 1;
    const checksum = sha256(body);
    let part = stored.get(number);
    if (part?.checksum !== checksum) {
      const headers = { ...job.encryption.toRead(target), [CHECKSUM]: checksum };
      const query = { uploadId, partNumber: String(number) };
      part = {
        checksum,
        etag: (await job.s3.headers("PUT", target, { query, headers, body })).etag as string,
      };
    }
    parts.push(part);
    sent += body.length;
    job.reached(sent);
  }
  return parts;
}

/** Every piece is the same buffer, so be done with one before asking for the next. */
async function* inPieces(chunks: AsyncIterable<Buffer>, size: number): AsyncGenerator<Buffer> {
  const piece = Buffer.allocUnsafe(size);
  let filled = 0;
  for await (const chunk of chunks) {
    for (let taken = 0; taken < chunk.length; ) {
      const copied = chunk.copy(piece, filled, taken);
      taken += copied;
      filled = (filled + copied) % size;
      if (filled === 0) yield piece;
    }
  }
  if (filled > 0) yield piece.subarray(0, filled);
}

function completion(parts: Part[]): Buffer {
  const listed = parts.map(
    ({ etag, checksum }, at) =>
      `<Part><PartNumber>${at + 1}</PartNumber><ETag>${etag}</ETag><ChecksumSHA256>${checksum}</ChecksumSHA256></Part>`,
  );
  return Buffer.from(`<CompleteMultipartUpload>${listed.join("")}</CompleteMultipartUpload>`);
}

function sha256(bytes: Buffer): string {
  return createHash("sha256").update(bytes).digest("base64");
}
