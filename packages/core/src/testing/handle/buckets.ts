import { Readable } from "node:stream";
import { types } from "node:util";
import { bentoError } from "../../api/bento-error.js";
import type { Bucket, ObjectStat } from "../../api/buckets.js";
import { checkFields, checkNoExtras } from "../../api/checks/known-fields.js";
import type { BucketMembers } from "../../api/handle.js";
import type { CommandOutput } from "../../rpc/messages.js";
import { messageOf } from "../../support/message-of.js";
import { uniqueId } from "../unique-id.js";
import { type Link, markSubject } from "./link.js";
import { pathOf } from "./path-of.js";

export function bucketMembers(link: Link): BucketMembers {
  return {
    createBucket: (name, options) => {
      link.call["bucket.create"]({ bucket: name, options });
      return bucketHandle(link, name);
    },
    deleteBucket(name, options) {
      checkFields("s3.deleteBucket()", options, ["force"]);
      link.call["bucket.delete"]({ bucket: name, force: options?.force === true });
    },
    buckets(...extra: unknown[]) {
      checkNoExtras("s3.buckets()", extra, "It lists every bucket; filter the result.");
      return [...link.call["bucket.names"](undefined)];
    },
    bucket(name, ...extra: unknown[]) {
      checkNoExtras("s3.bucket()", extra, "It takes one name. For options, use s3.createBucket().");
      return bucketHandle(link, name);
    },
  };
}

function bucketHandle(link: Link, bucket: string): Bucket {
  const bytes = (key: string): Buffer => asBuffer(link.call["object.bytes"]({ bucket, key }));
  const text = (key: string): string => link.call["object.text"]({ bucket, key });
  const byKey =
    <T>(name: string, call: (key: string) => T) =>
    (key: string, ...extra: unknown[]): T => {
      checkNoExtras(`bucket.${name}()`, extra, "It takes one key; for a version or a range, use s3.client.");
      return call(key);
    };
  const handle: Bucket = {
    name: bucket,
    write(key, body, options) {
      const source = sourceOf(body);
      const input = { bucket, key, options };
      return asStat(
        "file" in source
          ? link.call["object.writeFile"]({ ...input, ...source })
          : link.call["object.write"]({ ...input, ...source }),
      );
    },
    bytes: byKey("bytes", bytes),
    text: byKey("text", text),
    json: byKey("json", (key) => parseJson<never>(text(key), `${bucket}/${key}`)),
    stream: byKey("stream", (key) => openStream(link, bucket, key)),
    stat: byKey("stat", (key) => asStat(link.call["object.stat"]({ bucket, key }))),
    exists: byKey("exists", (key) => link.call["object.exists"]({ bucket, key })),
    delete: byKey("delete", (key) => link.call["object.delete"]({ bucket, key })),
    list: (options) => [...link.call["object.list"]({ bucket, options })],
    presign: (key, options) => link.call["object.presign"]({ bucket, key, options }),
  };
  return markSubject(handle, { kind: "bucket", link });
}

function sourceOf(body: unknown): { body: string | Uint8Array } | { file: string } {
  if (typeof body === "string") return { body };
  if (ArrayBuffer.isView(body))
    return { body: new Uint8Array(body.buffer, body.byteOffset, body.byteLength) };
  if (types.isAnyArrayBuffer(body)) return { body: new Uint8Array(body) };
  const { file, then } = (body ?? {}) as { file?: unknown; then?: unknown };
  const path = pathOf(file);
  if (path !== undefined) {
    checkFields("The body of bucket.write()", body, ["file"]);
    return { file: path };
  }
  const fix =
    typeof then === "function" ? "Await the promise first." : "For JSON, pass JSON.stringify(value).";
  throw bentoError("BadArgument", `bucket.write() takes a string, bytes or { file } as the body. ${fix}`);
}

function asBuffer({ buffer, byteOffset, byteLength }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

function asStat(stat: CommandOutput<"object.stat">): ObjectStat {
  return {
    ...stat,
    lastModified: new Date(stat.lastModified),
    metadata: { ...stat.metadata },
    tags: { ...stat.tags },
  };
}

function parseJson<T>(text: string, path: string): T {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw bentoError(
      "BodyUnreadable",
      `"${path}" is not JSON: ${messageOf(error)}\nRead it with text() or bytes().`,
    );
  }
}

/** Gives the object as it is now, whatever happens to its key while the stream is being read. */
function openStream(link: Link, bucket: string, key: string): Readable {
  const id = uniqueId();
  const size = link.call["reader.open"]({ bucket, key, id });
  let start = 0;
  return new Readable({
    read() {
      if (start === size) return void this.push(null);
      link.request["reader.read"]({ id, start }).then(
        (piece) => {
          start += piece.length;
          this.push(asBuffer(piece));
        },
        (error) => this.destroy(error),
      );
    },
    destroy(error, done) {
      // If the test is over, so is the reader.
      const finish = (): void => done(error);
      link.request["reader.close"](id).then(finish, finish);
    },
  });
}
