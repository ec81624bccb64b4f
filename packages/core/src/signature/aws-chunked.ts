import { createHash, type Hash } from "node:crypto";
import { ServiceError } from "../service/service-error.js";
import type { Claim } from "./claim.js";
import { ALGORITHM, EMPTY_SHA256, hashWireText, sameSignature, sign } from "./sigv4.js";
import { signatureMismatch } from "./verify.js";

const MIN_CHUNK = 8192;
const MAX_LINE = 1024;
const MAX_TRAILERS = 8;
const TRAILER_SIGNATURE = "x-amz-trailer-signature";
const LF = 0x0a;

export function incompleteBody(hint: string): ServiceError {
  return new ServiceError(
    "IncompleteBody",
    400,
    "You did not provide the number of bytes specified by the Content-Length HTTP header.",
    { hint },
  );
}

function malformedTrailer(hint: string): ServiceError {
  return new ServiceError(
    "MalformedTrailerError",
    400,
    "The request contained trailing data that was not well-formed or did not conform to our published schema.",
    { hint },
  );
}

/** `chunk` counts from 1, and is the one that follows the short one. */
function shortChunk(chunk: number, size: number): ServiceError {
  return new ServiceError(
    "InvalidChunkSizeError",
    403,
    `Only the last chunk is allowed to have a size less than ${MIN_CHUNK} bytes`,
    {
      details: { Chunk: chunk, BadChunkSize: size },
      hint: `The SDK sends each piece of a stream as one chunk, and one had ${size} bytes. Give the client requestStreamBufferSize: 65536, or send the stream with Upload from @aws-sdk/lib-storage.`,
    },
  );
}

/** Checks the chain in which each chunk signs its data and the signature before it. */
export class SignatureChain {
  #previous: string;

  constructor(
    private readonly claim: Claim,
    private readonly key: Buffer,
  ) {
    this.#previous = claim.signature;
  }

  check(kind: "PAYLOAD" | "TRAILER", hash: string, given = ""): void {
    const { timestamp, scope } = this.claim;
    const hashes = kind === "PAYLOAD" ? `${EMPTY_SHA256}\n${hash}` : hash;
    const expected = sign(
      this.key,
      `${ALGORITHM}-${kind}\n${timestamp}\n${scope}\n${this.#previous}\n${hashes}`,
    );
    if (!sameSignature(expected, given)) {
      throw signatureMismatch(
        `The signature of ${kind === "PAYLOAD" ? "a chunk" : "the trailer"} is missing or does not match its bytes.`,
      );
    }
    this.#previous = expected;
  }
}

/** Takes the `aws-chunked` framing off a body, however the socket splits it. */
export class ChunkDecoder {
  readonly trailers: Record<string, string> = Object.create(null);
  #state: "size" | "data" | "dataEnd" | "trailers" = "size";
  #line = "";
  #left = 0;
  #decoded = 0;
  #chunks = 0;
  #lastSize = MIN_CHUNK;
  #hash: Hash | undefined;
  #chunkSignature: string | undefined;

  constructor(
    private readonly length: number,
    private readonly trailerNames: readonly string[],
    private readonly chain?: SignatureChain,
  ) {}

  /** The payload that `input` holds. */
  push(input: Buffer): Buffer[] {
    const payload: Buffer[] = [];
    for (let at = 0; at < input.length; ) {
      if (this.#state === "data") {
        const data = input.subarray(at, at + this.#left);
        payload.push(data);
        this.#hash?.update(data);
        at += data.length;
        this.#left -= data.length;
        if (this.#left === 0) this.#state = "dataEnd";
        continue;
      }
      const newline = input.indexOf(LF, at);
      const end = newline < 0 ? input.length : newline;
      if (this.#line.length + end - at > MAX_LINE)
        throw incompleteBody("A line of the aws-chunked framing never ends.");
      this.#line += input.toString("latin1", at, end);
      at = end + 1;
      if (newline >= 0) this.#endLine();
    }
    return payload;
  }

  end(): void {
    if (this.#state !== "trailers")
      throw incompleteBody("The aws-chunked body ended before its last, empty chunk.");
    this.#endLine();
    if (this.#decoded !== this.length) throw this.#wrongLength();
    const missing = this.trailerNames.find((name) => this.trailers[name] === undefined);
    if (missing) throw malformedTrailer(`x-amz-trailer names ${missing}, which the body does not end with.`);
    if (this.trailerNames.length > 0) {
      const text = this.trailerNames.map((name) => `${name}:${this.trailers[name]}\n`).join("");
      this.chain?.check("TRAILER", hashWireText(text), this.trailers[TRAILER_SIGNATURE]);
    }
    delete this.trailers[TRAILER_SIGNATURE];
  }

  #endLine(): void {
    const line = this.#line.endsWith("\r") ? this.#line.slice(0, -1) : this.#line;
    this.#line = "";
    if (this.#state === "size") this.#beginChunk(line);
    else if (this.#state === "trailers") this.#addTrailer(line);
    else if (line !== "")
      throw incompleteBody("A chunk of the aws-chunked body is longer than its size line says.");
    else {
      this.#checkChunk();
      this.#state = "size";
    }
  }

  #beginChunk(line: string): void {
    const parts = /^([0-9a-f]{1,12})(?:;chunk-signature=(\w*))?$/i.exec(line);
    if (!parts)
      throw incompleteBody("The body is declared as aws-chunked, but a chunk does not begin with its size.");
    this.#left = Number.parseInt(parts[1] as string, 16);
    this.#decoded += this.#left;
    if (this.#decoded > this.length) throw this.#wrongLength();
    this.#chunks++;
    if (this.#left > 0 && this.#lastSize < MIN_CHUNK) throw shortChunk(this.#chunks, this.#lastSize);
    this.#lastSize = this.#left;
    this.#chunkSignature = parts[2];
    this.#hash = this.chain && createHash("sha256");
    this.#state = this.#left > 0 ? "data" : "trailers";
    if (this.#left === 0) this.#checkChunk();
  }

  #checkChunk(): void {
    if (this.#hash) this.chain?.check("PAYLOAD", this.#hash.digest("hex"), this.#chunkSignature);
  }

  #addTrailer(line: string): void {
    if (line === "") return;
    const colon = line.indexOf(":");
    const name = line.slice(0, colon).trim().toLowerCase();
    const known = colon > 0 && (this.trailerNames.includes(name) || name === TRAILER_SIGNATURE);
    if (!known || Object.keys(this.trailers).length >= MAX_TRAILERS) {
      throw malformedTrailer("The body ends with a line that x-amz-trailer does not name.");
    }
    this.trailers[name] = line.slice(colon + 1).trim();
  }

  #wrongLength(): ServiceError {
    return incompleteBody(
      `x-amz-decoded-content-length is ${this.length}, but the chunks hold ${this.#decoded} bytes.`,
    );
  }
}
