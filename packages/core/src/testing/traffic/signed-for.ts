import { URLSearchParams } from "node:url";
import type { Outgoing } from "./outgoing.js";

/** The AWS service that a request is signed for, by the name in its signature, such as `s3` or `sqs`. */
export function signedFor({ path, authorization = "" }: Outgoing): string | undefined {
  // An API key names no service.
  if (authorization.startsWith("Bearer ") && /\/model\/[^/]+\/(?:invoke|converse)/.test(path))
    return "bedrock";
  const mark = path.indexOf("?");
  const query = new URLSearchParams(mark < 0 ? "" : path.slice(mark));
  const credential = /Credential=([^,\s]+)/.exec(authorization)?.[1] ?? query.get("X-Amz-Credential") ?? "";
  const name = /\/([\w-]+)\/aws4_request$/.exec(credential)?.[1];
  if (name) return /^s3(?:express|-outposts|-object-lambda)$/.test(name) ? "s3" : name;
  const isVersion2 = /^AWS \S+:/.test(authorization) || (query.has("AWSAccessKeyId") && query.has("Expires"));
  return isVersion2 ? "s3" : undefined;
}
