import type { Readable } from "node:stream";
import type { BusboyInstance } from "@fastify/busboy";
import type { ServiceError } from "../../service/service-error.js";
import type { RequestBody, WireRequest } from "../../service/wire.js";
import { lazyModule } from "../../support/lazy.js";
import { invalidArgument, s3Error } from "../errors.js";

const busboy = lazyModule<typeof import("@fastify/busboy")>("@fastify/busboy");

const MAX_FIELD_BYTES = 20 * 1024;

export interface Form {
  /** Those before the file, by lower-case name. S3 ignores any after it. */
  fields: Map<string, string>;
  filename: string | undefined;
  /** Its `read` finishes only once the whole request has proved sound. */
  file: RequestBody;
}

/** Reads a form up to its file, which waits in the socket until it is read. */
export function readForm(request: WireRequest): Promise<Form> {
  const parser = createParser(request.headers["content-type"]);
  const fields = new Map<string, string>();
  let fieldBytes = 0;
  let file: Readable | undefined;
  let failure: unknown;
  let wake: (() => void) | undefined;

  return new Promise((resolve, reject) => {
    const fail = (error: unknown): void => {
      failure ??= error;
      reject(failure);
      file?.destroy(failure as Error);
      wake?.();
    };
    const parsed = new Promise<void>((finish) => parser.on("finish", finish).on("error", () => finish()));
    const whole = request.body
      .read((chunk) => {
        if (failure) throw failure;
        return new Promise((written) => {
          wake = written;
          parser.write(chunk, () => written());
        });
      })
      .then(() => {
        if (failure) return undefined;
        parser.end();
        return parsed;
      })
      .then(() => void (file || fail(fileCount(0))))
      .catch(fail);
    // An error leaves the file unread. Failing lets the rest of the request drain.
    void request.gone().then(() => fail(s3Error("IncompleteBody")));

    parser.on("error", () => fail(s3Error("MalformedPOSTRequest")));
    parser.on("field", (given, value) => {
      if (file || given === undefined) return;
      const name = given.toLowerCase();
      fieldBytes += Buffer.byteLength(name + value) + 1;
      if (fieldBytes > MAX_FIELD_BYTES) return fail(s3Error("MaxPostPreDataLengthExceeded"));
      fields.set(name, fields.has(name) ? `${fields.get(name)},${value}` : value);
    });
    parser.on("file", (_, stream, filename) => {
      stream.on("error", () => fail(s3Error("MalformedPOSTRequest")));
      if (file) return fail(fileCount(2));
      if (fieldBytes + (filename?.length ?? 0) > MAX_FIELD_BYTES)
        return fail(s3Error("MaxPostPreDataLengthExceeded"));
      file = stream;
      const read: RequestBody["read"] = async (onChunk) => {
        try {
          for await (const chunk of stream) await onChunk(chunk);
          await whole;
        } catch (error) {
          fail(error);
        }
        if (failure) throw failure;
      };
      resolve({ fields, filename, file: { length: undefined, trailers: {}, read } });
    });
  });
}

function createParser(type: string | undefined): BusboyInstance {
  if (!type || !/^multipart\/form-data/i.test(type)) {
    throw s3Error("PreconditionFailed", {
      details: { Condition: "Bucket POST must be of the enclosure-type multipart/form-data" },
      hint: "Send the fields as FormData, and let the browser set the Content-Type.",
    });
  }
  try {
    return new (busboy().Busboy)({
      headers: { "content-type": type },
      isPartAFile: (name) => name?.toLowerCase() === "file",
      limits: { fieldSize: MAX_FIELD_BYTES + 1 },
    });
  } catch {
    throw s3Error("MalformedPOSTRequest", {
      hint: "The Content-Type names no boundary. Do not set it yourself: the browser does.",
    });
  }
}

function fileCount(count: number): ServiceError {
  const hint = 'Append the file last, under the name "file".';
  return invalidArgument("POST requires exactly one file upload per request.", "file", count, hint);
}
