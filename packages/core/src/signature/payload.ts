import { ServiceError } from "../service/service-error.js";
import type { RequestBody, WireRequest } from "../service/wire.js";
import { BodyHash } from "../support/hash.js";
import { ChunkDecoder, type SignatureChain } from "./aws-chunked.js";
import { UNSIGNED_PAYLOAD } from "./sigv4.js";

const SIGNED_CHUNKS = ["STREAMING-AWS4-HMAC-SHA256-PAYLOAD", "STREAMING-AWS4-HMAC-SHA256-PAYLOAD-TRAILER"];
const UNSIGNED_CHUNKS = "STREAMING-UNSIGNED-PAYLOAD-TRAILER";

/** The body that `x-amz-content-sha256` describes. Without `chain`, chunk signatures are not checked. */
export function decodedBody(request: WireRequest, chain?: () => SignatureChain): RequestBody {
  const declared = request.headers["x-amz-content-sha256"];
  if (declared === undefined || declared === UNSIGNED_PAYLOAD) return request.body;
  if (declared === UNSIGNED_CHUNKS) return chunkedBody(request, undefined);
  if (SIGNED_CHUNKS.includes(declared)) return chunkedBody(request, chain?.());
  if (!/^[0-9a-f]{64}$/i.test(declared)) {
    throw new ServiceError(
      "InvalidArgument",
      400,
      `x-amz-content-sha256 must be ${[UNSIGNED_PAYLOAD, UNSIGNED_CHUNKS, ...SIGNED_CHUNKS].join(", ")} or a valid sha256 value.`,
      { details: { ArgumentName: "x-amz-content-sha256", ArgumentValue: declared } },
    );
  }
  return hashedBody(request.body, (hash) => {
    if (hash === declared.toLowerCase()) return;
    throw new ServiceError(
      "XAmzContentSHA256Mismatch",
      400,
      "The provided 'x-amz-content-sha256' header does not match what was computed.",
      {
        details: { ClientComputedContentSHA256: declared, S3ComputedContentSHA256: hash },
        hint: "The body changed after it was signed, or Content-Length is not its length in bytes.",
      },
    );
  });
}

/** Gives `check` the SHA-256 of the body once it has all been read. */
export function hashedBody(body: RequestBody, check: (hash: string) => void): RequestBody {
  return {
    length: body.length,
    trailers: body.trailers,
    async read(onChunk) {
      const hash = new BodyHash("sha256");
      await body.read((chunk) => {
        hash.update(chunk);
        return onChunk(chunk);
      });
      check(hash.hex());
    },
  };
}

function chunkedBody({ headers, body }: WireRequest, chain: SignatureChain | undefined): RequestBody {
  const declared = headers["x-amz-decoded-content-length"] ?? "";
  if (!/^\d{1,15}$/.test(declared)) {
    throw new ServiceError("MissingContentLength", 411, "You must provide the Content-Length HTTP header.", {
      hint: "S3 needs the length of a streamed body. Set ContentLength, or send it with Upload from @aws-sdk/lib-storage.",
    });
  }
  const names = headers["x-amz-trailer"]?.toLowerCase().match(/[^,\s]+/g) ?? [];
  const decoder = new ChunkDecoder(Number(declared), names, chain);
  return {
    length: Number(declared),
    trailers: decoder.trailers,
    async read(onChunk) {
      const deliver = (pieces: Buffer[]): Promise<void> | undefined => {
        for (let i = 0; i < pieces.length; i++) {
          const waiting = onChunk(pieces[i] as Buffer);
          if (waiting) return waiting.then(() => deliver(pieces.slice(i + 1)));
        }
        return undefined;
      };
      await body.read((chunk) => deliver(decoder.push(chunk)));
      decoder.end();
    },
  };
}
