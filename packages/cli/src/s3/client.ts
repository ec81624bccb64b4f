import type { IncomingMessage } from "node:http";
import { buffer } from "node:stream/consumers";
import { BentoError, readXml, type XmlElement } from "@bento/core/internal";
import type { OwnerClient } from "../folder/owner-client.js";
import { type S3Location, urlOf } from "./url.js";

export type Headers = Record<string, string>;

export interface S3Request {
  query?: Record<string, string>;
  headers?: Headers;
  body?: Buffer;
}

/**
 * Sends S3's own requests over the owner's connection. An S3 error is thrown as a `BentoError` with S3's
 * status.
 */
export class S3 {
  constructor(private readonly owner: OwnerClient) {}

  /** The caller must read the response. */
  async stream(
    method: string,
    at: S3Location,
    { query, headers, body }: S3Request = {},
  ): Promise<IncomingMessage> {
    const path = `${pathOf(at)}?${new URLSearchParams(query)}`;
    const response = await this.owner.send({ method, path, headers, body });
    if ((response.statusCode as number) < 300) return response;
    throw await errorOf(response, at);
  }

  async headers(method: string, at: S3Location, request?: S3Request): Promise<Headers> {
    return (await this.stream(method, at, request)).resume().headers as Headers;
  }

  async xml(method: string, at: S3Location, request?: S3Request): Promise<XmlElement> {
    return readXml(await buffer(await this.stream(method, at, request)));
  }
}

export function pathOf({ bucket, key }: S3Location): string {
  if (bucket === "") return "/";
  return `/${encodeURIComponent(bucket)}/${encodeURIComponent(key).replaceAll("%2F", "/")}`;
}

/** For `catch`: turns "not found" into undefined. */
export function unlessMissing(error: unknown): undefined {
  if ((error as BentoError).status !== 404) throw error;
  return undefined;
}

async function errorOf(response: IncomingMessage, at: S3Location): Promise<BentoError> {
  const { statusCode: status, statusMessage, headers } = response;
  const body = await buffer(response);
  // The answer to a HEAD has no body.
  const document = body.length > 0 ? readXml(body) : undefined;
  const code = document?.child("Code")?.text;
  const reason = code ? `${code}: ${document?.child("Message")?.text}` : statusMessage;
  const hint = hintFor(code, headers["x-bento-hint"] as string | undefined, at);
  return new BentoError(`${urlOf(at)}: ${reason}${hint ? `\n${hint}` : ""}`, {
    code: code ?? statusMessage?.replaceAll(" ", ""),
    status,
  });
}

/** The server's hints refer to the SDK. Where a command does the same, name that. */
function hintFor(
  code: string | undefined,
  given: string | undefined,
  { bucket }: S3Location,
): string | undefined {
  if (code === "NoSuchBucket") return `Make it with "bento bucket create ${bucket}".`;
  if (!given?.includes("blocks SSE-C")) return given;
  return `The bucket blocks SSE-C, as new buckets do. Allow it with "bento bucket create ${bucket} --allow-sse-c".`;
}
