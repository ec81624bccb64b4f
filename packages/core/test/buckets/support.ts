import { S3 } from "@aws-sdk/client-s3";
import { onTestFinished } from "vitest";
import { refusal, startLocal } from "../support/local.js";

export const Bucket = "photos";

/** A server with one bucket. `client` has a method for each operation. */
export async function startWithBucket(bucketOptions = {}, options = {}) {
  const local = await startLocal(options);
  await local.engine.command("bucket.create", { bucket: Bucket, options: bucketOptions });
  const clientFor = (credentials) => {
    const client = new S3({ ...local.config, credentials });
    onTestFinished(() => client.destroy());
    return client;
  };
  return {
    ...local,
    clientFor,
    client: clientFor(local.config.credentials),
    /** Sends an unsigned request to a path below the bucket. */
    anonymous: (path = "", init = {}) => fetch(`${local.endpoint}/${Bucket}${path}`, init),
    keys: () => local.engine.command("object.list", { bucket: Bucket }),
  };
}

/** What the SDK's error says, as `status Code: message`. */
export async function refused(promise) {
  const error = await refusal(promise);
  return `${error.$metadata.httpStatusCode} ${error.name}: ${error.message}`;
}

export async function hintOf(promise) {
  return (await refusal(promise)).$response.headers["x-bento-hint"];
}

/** The same for a `fetch` response, or its status alone if it is no error. */
export async function outcome(pending) {
  const response = await pending;
  const [, code, message] = /<Code>(.*)<\/Code><Message>(.*)<\/Message>/.exec(await response.text()) ?? [];
  return code ? `${response.status} ${code}: ${message.replaceAll("&quot;", '"')}` : String(response.status);
}

export function policyOf(...statements) {
  const Resource = [`arn:aws:s3:::${Bucket}`, `arn:aws:s3:::${Bucket}/*`];
  return {
    Version: "2012-10-17",
    Statement: statements.map((more) => ({ Effect: "Allow", Resource, ...more })),
  };
}
