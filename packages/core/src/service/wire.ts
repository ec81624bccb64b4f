import type { Readable } from "node:stream";

/** A request as the adapters hand it over, whatever server received it. */
export interface WireRequest {
  readonly method: string;
  /** As sent, still percent-encoded, without the base path. */
  readonly path: string;
  /** Where an adapter mounted the engine, such as `/s3`; else empty. */
  readonly basePath: string;
  /** Decoded, in the order sent. A bare name has the value "". */
  readonly query: URLSearchParams;
  /** Lower-case names. Each character of a value is one byte as sent; repeats are joined by commas. */
  readonly headers: Readonly<Record<string, string | undefined>>;
  /** The engine swaps this for the decoded body after `route`, so take it only when it is needed. */
  body: RequestBody;
  readonly remoteAddress: string;
  readonly secure: boolean;
  /** Set by a transport that has itself proved the sender to be the data folder's owner. Nothing is checked. */
  readonly trusted?: boolean;
  /** Settles if the client goes away before it has its answer. */
  gone(): Promise<void>;
}

/**
 * The payload. By the time a service sees it, `aws-chunked` framing is removed, and `read` rejects
 * with AWS's error if the length, the payload hash or a chunk signature is wrong.
 */
export interface RequestBody {
  /** The declared length of the payload, if the client gave one. */
  readonly length: number | undefined;
  /** By lower-case name. Filled once `read` has finished. */
  readonly trailers: Readonly<Record<string, string>>;
  /** Call once. A promise from `onChunk` pauses the socket; an error from it rejects the read. */
  read(onChunk: (chunk: Buffer) => Promise<void> | undefined | void): Promise<void>;
}

export interface WireResponse {
  status: number;
  /** Lower-case names; values hold only what a header can. The adapter measures text and bytes. */
  headers: Record<string, string>;
  body?: string | Uint8Array | Readable;
}

/** Tells the adapter to break the connection, after the head and half the body of `cutShort` if there is one. */
export interface Hangup {
  hangup: true;
  cutShort?: WireResponse;
}

/** Buffers a body, and throws as soon as it is known to pass `limit` bytes. */
export async function readWhole(body: RequestBody, limit: number, tooLarge: () => Error): Promise<Buffer> {
  if ((body.length ?? 0) > limit) throw tooLarge();
  const chunks: Buffer[] = [];
  let size = 0;
  await body.read((chunk) => {
    size += chunk.length;
    if (size > limit) throw tooLarge();
    chunks.push(chunk);
  });
  return Buffer.concat(chunks, size);
}

/** The SDKs count their attempts. Leaving retries alone keeps chaos from failing an app that does retry. */
export function isRetry({ headers }: WireRequest): boolean {
  return Number(/attempt=(\d+)/.exec(headers["amz-sdk-request"] ?? "")?.[1]) > 1;
}
