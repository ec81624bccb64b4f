import type { Readable } from "node:stream";
import { bentoError } from "../../api/bento-error.js";
import { s3Error } from "../../s3/errors.js";
import type { RequestBody, WireRequest } from "../../service/wire.js";
import { incompleteBody } from "../../signature/aws-chunked.js";

/** The event by which a server tells the reader of a request's body to stop. */
export const BODY_STALLED = "bento:stalled";

const NO_TRAILERS = Object.freeze({});

export function splitTarget(target: string): Pick<WireRequest, "path" | "query"> {
  const mark = target.indexOf("?");
  if (mark < 0) return { path: target, query: new URLSearchParams() };
  return { path: target.slice(0, mark), query: new URLSearchParams(target.slice(mark)) };
}

/** A placeholder for a body that the app's own middleware has read. */
export function consumedBody(): RequestBody {
  const error = bentoError(
    "BadSetUp",
    "The request's body was read before it reached Bento, most likely by a body parser.\n" +
      "Check the middleware order: mount Bento before any parser, or keep the parser off Bento's base path.",
  );
  return { length: 0, trailers: NO_TRAILERS, read: () => Promise.reject(error) };
}

export function streamBody(stream: Readable, contentLength: string | undefined): RequestBody {
  const length =
    contentLength !== undefined && /^\d+$/.test(contentLength) ? Number(contentLength) : undefined;
  return { length, trailers: NO_TRAILERS, read: (onChunk) => readStream(stream, length, onChunk) };
}

function requestTimeout(received: number, length: number | undefined): Error {
  return s3Error("RequestTimeout", {
    headers: { connection: "close" },
    hint: `The body stalled for 20 seconds after ${received}${length === undefined ? "" : ` of ${length}`} bytes. Check that ContentLength is the body's length, and that the stream ends.`,
  });
}

function readStream(
  stream: Readable,
  length: number | undefined,
  onChunk: Parameters<RequestBody["read"]>[0],
): Promise<void> {
  return new Promise((resolve, reject) => {
    let received = 0;
    let waiting: Promise<unknown> | undefined;
    const fail = (error: unknown): void => {
      // The rest is read and dropped, so that the client receives the error.
      stream.off("data", onData).resume();
      reject(error);
    };
    const cutOff = (): void => fail(incompleteBody(`The body stopped after ${received} bytes.`));
    const onData = (chunk: Buffer): void => {
      received += chunk.length;
      try {
        const wait = onChunk(chunk);
        if (!wait) return;
        stream.pause();
        waiting = wait.then(() => stream.resume(), fail);
      } catch (error) {
        fail(error);
      }
    };
    // A parser that found no body has ended the stream without taking anything.
    if (stream.readableEnded && !stream.readableDidRead) return resolve();
    if (stream.destroyed) return cutOff();
    stream.on("data", onData);
    stream.on("error", cutOff);
    stream.on(BODY_STALLED, () => fail(requestTimeout(received, length)));
    stream.on("close", cutOff);
    stream.on("end", () => {
      stream.off("close", cutOff);
      // An HTTP/2 stream that was reset ends as if it were whole.
      if ((length !== undefined && received !== length) || ("aborted" in stream && stream.aborted)) cutOff();
      else if (waiting) void waiting.then(() => resolve());
      else resolve();
    });
  });
}
