import type { Context } from "../../service/context.js";
import { readWhole, type WireRequest } from "../../service/wire.js";
import type { Body } from "../../store/body.js";
import {
  ALGORITHM_NAMES,
  type Algorithm,
  checksumHeader,
  DEFAULT_ALGORITHM,
  MAX_EAGER_DEFAULT,
  parseAlgorithm,
} from "../checksums/algorithms.js";
import { cacheDigest, Digester, digestOfBytes } from "../checksums/digests.js";
import { FileMd5 } from "../checksums/file-md5.js";
import { type ChecksumInput, claimedChecksum, sentChecksum, verifyChecksums } from "../checksums/verify.js";
import { invalidRequest, s3Error } from "../errors.js";
import { checkSize } from "../object/size.js";

// Room for 10,000 parts with their checksums, or 1,000 keys with every byte escaped.
const MAX_DOCUMENT = 8 * 1024 * 1024;
// Below this, the first upload would lose more by starting the thread than it gains.
const MIN_THREADED_MD5 = 16 * 1024 * 1024;

/** Buffers a document and verifies its checksums. S3 insists on one for most settings: say `"required"`. */
export async function readPayload(
  request: WireRequest,
  input: object,
  checksum: "required" | "optional" = "optional",
): Promise<Buffer> {
  const claims: ChecksumInput = input;
  announceChecksum(request, claims);
  const bytes = await readWhole(request.body, MAX_DOCUMENT, () => s3Error("MaxMessageLengthExceeded"));
  takeTrailer(request, claims);
  const claimed = verifyChecksums(claims, (algorithm) => digestOfBytes(bytes, algorithm));
  if (checksum === "required" && !claimed && claims.ContentMD5 === undefined) {
    throw invalidRequest("Missing required header for this request: Content-MD5 OR x-amz-checksum-*");
  }
  return bytes;
}

/** S3 must be told the size of an object or a part before it arrives. */
export function requireLength({ body, headers }: WireRequest): void {
  if (body.length !== undefined) return;
  const hint =
    "S3 needs the length of the body first. Set ContentLength, or send a stream with Upload from @aws-sdk/lib-storage.";
  if (headers["transfer-encoding"] === undefined) throw s3Error("MissingContentLength", { hint });
  throw s3Error("NotImplemented", { details: { Header: "Transfer-Encoding" }, hint });
}

/** Streams an object's bytes into the store, hashing them on the way for the operation to verify. */
export async function receiveBody(
  context: Context,
  request: WireRequest,
  input: ChecksumInput,
  fallback?: Algorithm,
): Promise<Body> {
  const { body } = request;
  checkSize(body.length ?? 0);
  announceChecksum(request, input);
  const small = (body.length ?? Number.POSITIVE_INFINITY) <= MAX_EAGER_DEFAULT;
  const algorithm = claimedChecksum(input)?.algorithm ?? fallback ?? (small ? DEFAULT_ALGORITHM : undefined);
  const md5 = (body.length ?? 0) >= MIN_THREADED_MD5 ? new FileMd5() : undefined;
  const digester = new Digester(md5 ? [algorithm] : ["MD5", algorithm]);
  const writer = context.bodies.writer(md5?.written);
  let stored: Body | undefined;
  try {
    await body.read((chunk) => {
      checkSize(writer.size + chunk.length);
      digester.update(chunk);
      return writer.write(chunk);
    });
    takeTrailer(request, input);
    stored = await writer.finish();
    digester.finish(stored);
    return stored;
  } finally {
    // If the thread gives none, whoever asks for the MD5 reads the body again.
    const digest = md5 && (await md5.end(writer.size));
    if (stored && digest) cacheDigest(stored, "MD5", digest);
  }
}

export function sendsChecksum({ headers }: WireRequest, input: ChecksumInput): boolean {
  return (input.ContentMD5 ?? headers["x-amz-trailer"] ?? sentChecksum(input)) !== undefined;
}

/** Settles which algorithm the payload is to be hashed in, before it is read. */
function announceChecksum({ headers }: WireRequest, input: ChecksumInput): void {
  // That header is for copies and multipart uploads. On a request with a payload, S3 ignores it.
  if (headers["x-amz-checksum-algorithm"] !== undefined) {
    input.ChecksumAlgorithm = headers["x-amz-sdk-checksum-algorithm"];
  }
  const sent = sentChecksum(input);
  const trailer = trailerAlgorithm(headers["x-amz-trailer"]);
  if (trailer) {
    if (sent) throw invalidRequest("Expecting a single x-amz-checksum- header");
    input.ChecksumAlgorithm = trailer;
  } else if (!sent && headers["x-amz-sdk-checksum-algorithm"] !== undefined) {
    parseAlgorithm(headers["x-amz-sdk-checksum-algorithm"]);
    throw invalidRequest(
      "x-amz-sdk-checksum-algorithm specified, but no corresponding x-amz-checksum-* or x-amz-trailer headers were found.",
    );
  }
}

function takeTrailer({ headers, body }: WireRequest, input: ChecksumInput): void {
  const algorithm = trailerAlgorithm(headers["x-amz-trailer"]);
  if (algorithm) input[`Checksum${algorithm}`] = body.trailers[checksumHeader(algorithm)] ?? "";
}

function trailerAlgorithm(header: string | undefined): Algorithm | undefined {
  if (header === undefined) return undefined;
  const name = /^x-amz-checksum-(\w+)$/i.exec(header.trim())?.[1];
  if (name) return parseAlgorithm(name);
  throw invalidRequest(
    "The value specified in the x-amz-trailer header is not supported",
    `It must be one of: ${ALGORITHM_NAMES.map(checksumHeader).join(", ")}.`,
  );
}
