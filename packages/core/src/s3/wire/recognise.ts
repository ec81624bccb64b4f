import type { WireRequest } from "../../service/wire.js";
import { invalidArgument, notImplemented, s3Error } from "../errors.js";
import type { Address } from "./address.js";
import { BUCKET_OPERATIONS, type Catalogue, COPIES, LISTS, OBJECT_OPERATIONS } from "./catalogue.js";
import { isKnownParameter } from "./read-input.js";

const PLAIN = [...Object.values(OBJECT_OPERATIONS[""] ?? {}), "CopyObject"];

/**
 * The operation that a request asks for. Anything unfamiliar gets an error, and is not taken for a plain put
 * or get.
 */
export function recognise(request: WireRequest, { bucket, key }: Address): string {
  const { method, query } = request;
  if (method === "OPTIONS") return "PreflightRequest";
  if (bucket === undefined) {
    if (method !== "GET") throw notAllowed(method, "SERVICE");
    return query.get("x-id") === "ListDirectoryBuckets" ? "ListDirectoryBuckets" : "ListBuckets";
  }
  if (bucket === "WriteGetObjectResponse" && method === "POST") return bucket;
  const catalogue = key === undefined ? BUCKET_OPERATIONS : OBJECT_OPERATIONS;
  const selector = selectorOf(request, catalogue);
  const operation = catalogue[selector]?.[method];
  if (!operation)
    throw notAllowed(method, selector.toUpperCase() || (key === undefined ? "BUCKET" : "OBJECT"));
  const list = LISTS[operation];
  if (list && !query.has(list.without)) return list.is;
  const copy = COPIES[operation];
  const name = copy && hasCopySource(request) ? copy : operation;
  if (selector === "") checkPlain(request, name);
  return name;
}

function hasCopySource({ headers, query }: WireRequest): boolean {
  const name = "x-amz-copy-source";
  return headers[name] !== undefined || [...query.keys()].some((other) => other.toLowerCase() === name);
}

/** Throws for a request that has no sub-resource of ours, yet shows that it is meant as something else. */
function checkPlain({ method, query }: WireRequest, operation: string): void {
  if (method === "PUT" && query.has("partNumber"))
    throw invalidArgument("This operation does not accept partNumber without uploadId", "partNumber");
  // The SDK adds the operation's name, which gives away one that is newer than the catalogue.
  const named = query.get("x-id");
  if (named && named !== operation && !PLAIN.includes(named))
    throw notImplemented(`the S3 operation ${named} in this form`);
}

function selectorOf({ method, query }: WireRequest, catalogue: Catalogue): string {
  // S3 ignores a parameter that it does not know, and browsers add them to defeat caches.
  const readsObject = catalogue === OBJECT_OPERATIONS && (method === "GET" || method === "HEAD");
  let selector = "";
  for (const [name, value] of query) {
    if (name === "") continue;
    if (Object.hasOwn(catalogue, name)) {
      // GetPart has an uploadId too.
      if (selector === "" || selector === "uploadId") selector = name;
    } else if (value === "" && !isKnownParameter(name)) {
      if (!readsObject || Object.hasOwn(BUCKET_OPERATIONS, name))
        throw notImplemented(`the sub-resource ?${name} here`);
    }
  }
  return selector;
}

function notAllowed(method: string, resource: string): Error {
  return s3Error("MethodNotAllowed", { details: { Method: method, ResourceType: resource } });
}
