import { unescape as percentDecode } from "node:querystring";
import { wireConditions } from "../iam/condition-keys.js";
import { jsonResponse, parseJsonObject, restJsonError } from "../service/rest-json.js";
import type { Call, Service } from "../service/service.js";
import { ServiceError } from "../service/service-error.js";
import { readWhole, type WireRequest, type WireResponse } from "../service/wire.js";
import { didYouMean } from "../support/suggest.js";
import type { ConnectedContext } from "./access.js";
import { splitArn } from "./address.js";
import { ERRORS, invalid } from "./errors.js";
import { OPERATIONS } from "./operations/index.js";
import { performWithChaos } from "./write-chaos.js";

const MAX_BODY = 20 * 1024 * 1024;
const TAGS_PATH = "/tags/";
const TAG_OPERATIONS = new Map([
  ["POST", "TagResource"],
  ["DELETE", "UntagResource"],
  ["GET", "ListTagsForResource"],
]);
const NAMES = [...OPERATIONS.keys()];

export const s3vectorsService: Service = {
  name: "s3vectors",
  operations: () => NAMES,
  targets: (operation) => ({
    bucket: operation !== "ListVectorBuckets",
    key: /^(?:Put|Get|Delete)Vectors$/.test(operation),
    index: !/VectorBucket|ListIndexes/.test(operation),
  }),
  errors: () => ERRORS,
  route,
  errorResponse: (error, _request, requestId) => restJsonError(asOwnError(error), idHeaders(requestId)),
};

/** Where other JSON services say UnrecognizedClientException, S3 Vectors denies access. */
function asOwnError(error: ServiceError): ServiceError {
  if (error.code !== "InvalidAccessKeyId") return error;
  return new ServiceError(
    "AccessDeniedException",
    403,
    "The security token included in the request is invalid.",
  );
}

function route(request: WireRequest): Call {
  const name = operationName(request);
  const operation = name && OPERATIONS.get(name);
  if (!operation) {
    return {
      operation: "Unknown",
      run() {
        throw unknownOperation(request);
      },
    };
  }
  const call: Call = {
    operation: name,
    async prepare() {
      const body = await readWhole(request.body, MAX_BODY, () => tooLarge(request));
      const input = { ...parseJsonObject(body), ...membersInUrl(request) };
      Object.assign(call, { input }, targetOf(input));
    },
    run(context) {
      const connected: ConnectedContext = { ...context, connection: () => wireConditions(request) };
      const perform = (): object => operation(connected, call.input);
      const respond = (output: object): WireResponse => {
        if (name === "QueryVectors") call.ranking = (output as { vectors: Call["ranking"] }).vectors;
        return jsonResponse(output, idHeaders(context.requestId));
      };
      return context.chaos
        ? performWithChaos(context, call, request, perform).then(respond)
        : respond(perform());
    },
  };
  return call;
}

function operationName({ method, path }: WireRequest): string | undefined {
  if (path.startsWith(TAGS_PATH)) return TAG_OPERATIONS.get(method);
  const name = path.slice(1);
  return method === "POST" && ![...TAG_OPERATIONS.values()].includes(name) ? name : undefined;
}

function membersInUrl({ path, query }: WireRequest): object {
  if (!path.startsWith(TAGS_PATH)) return {};
  const resourceArn = percentDecode(path.slice(TAGS_PATH.length));
  return query.has("tagKeys") ? { resourceArn, tagKeys: query.getAll("tagKeys") } : { resourceArn };
}

/** For fault rules and the log, which also see requests that are about to fail. */
function targetOf(input: Record<string, unknown>): Pick<Call, "bucket" | "index"> {
  const textOf = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
  const arn = splitArn(textOf(input.indexArn ?? input.vectorBucketArn ?? input.resourceArn) ?? "");
  const bucket = arn.vectorBucket ?? textOf(input.vectorBucketName);
  const index = arn.index ?? textOf(input.indexName);
  return { bucket, index: bucket && index && `${bucket}/${index}` };
}

function idHeaders(requestId: string): Record<string, string> {
  return { "x-amz-request-id": requestId };
}

function tooLarge({ body }: WireRequest): ServiceError {
  const size = body.length === undefined ? "is" : `has ${body.length} bytes, ${body.length - MAX_BODY}`;
  return invalid(
    "Request body exceeds max allowed size",
    `The request's JSON ${size} over the limit of 20 MiB. Send fewer vectors in each request.`,
  );
}

function unknownOperation({ method, path }: WireRequest): ServiceError {
  const name = path.slice(1, 100);
  return new ServiceError(
    "UnknownOperationException",
    404,
    `S3 Vectors has no operation at ${method} /${name}`,
    {
      hint: `An operation is a POST to /<OperationName>, and tags are under ${TAGS_PATH}<ARN>.${didYouMean(name, NAMES)}`,
    },
  );
}
