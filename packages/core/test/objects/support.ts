import { createHash } from "node:crypto";
import { request } from "node:http";
import { buffer } from "node:stream/consumers";
import { S3 } from "@aws-sdk/client-s3";
import { onTestFinished } from "vitest";
import { refusal, startLocal } from "../support/local.js";

export const MiB = 1024 * 1024;
export const Bucket = "files";
export const at = (Key, more = {}) => ({ Bucket, Key, ...more });
export const digest = (algorithm, bytes, encoding = "base64") =>
  createHash(algorithm).update(bytes).digest(encoding);

/** A server with the empty bucket `files`, made with `bucket` as its options. */
export async function start({ bucket = {}, client = {}, ...options } = {}) {
  const local = await startLocal(options, client);
  // Quiet, since the SDK warns of every refused stream.
  const app = new S3({ ...local.config, logger: { debug() {}, info() {}, warn() {}, error() {} } });
  onTestFinished(() => app.destroy());
  await local.engine.command("bucket.create", { bucket: Bucket, options: bucket });
  return {
    ...local,
    app,
    put: (key, Body = key, more = {}) => app.putObject(at(key, { Body, ...more })),
    text: async (key, more = {}) => (await app.getObject(at(key, more))).Body.transformToString(),
    bytes: async (key, more = {}) => buffer((await app.getObject(at(key, more))).Body),
    keys: async () => ((await app.listObjectsV2({ Bucket })).Contents ?? []).map(({ Key }) => Key),
    advance: (duration) => local.engine.command("clock.advance", { duration, wait: false }),
    raw: (method, path, init) => send(local.endpoint, method, path, init),
  };
}

/** An unsigned request with its path exactly as given, for a server with `auth: false`. */
function send(endpoint, method, path, { headers = {}, body = undefined } = {}) {
  return new Promise((resolve, reject) => {
    request(endpoint, { method, path, headers, agent: false }, async (response) => {
      const text = (await buffer(response)).toString();
      const code = /<Code>(.*?)<\/Code>/.exec(text)?.[1];
      resolve({
        status: response.statusCode,
        headers: response.headers,
        text,
        outcome: `${response.statusCode}${code ? ` ${code}` : ""}`,
      });
    })
      .on("error", reject)
      .end(body);
  });
}

/** Such as "404 NoSuchKey", or "200". */
export function outcome(promise) {
  return promise.then(
    (output) => {
      output.Body?.resume();
      return String(output.$metadata.httpStatusCode);
    },
    (error) =>
      error.$metadata?.httpStatusCode
        ? `${error.$metadata.httpStatusCode} ${error.Code ?? error.name}`
        : Promise.reject(error),
  );
}

export async function hint(promise) {
  return (await refusal(promise)).$response.headers["x-bento-hint"];
}

/** Uploads the bodies as parts 1, 2..., and gives the input that completes the upload. */
export async function uploadParts(app, key, bodies, create = {}, each = {}) {
  const { UploadId } = await app.createMultipartUpload(at(key, create));
  const Parts = [];
  for (const [i, Body] of bodies.entries()) {
    const { ChecksumAlgorithm } = create;
    const part = await app.uploadPart(
      at(key, { UploadId, PartNumber: i + 1, Body, ChecksumAlgorithm, ...each }),
    );
    const member = `Checksum${ChecksumAlgorithm}`;
    Parts.push({ PartNumber: i + 1, ETag: part.ETag, ...(ChecksumAlgorithm && { [member]: part[member] }) });
  }
  return at(key, { UploadId, MultipartUpload: { Parts } });
}
