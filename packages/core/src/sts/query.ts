import { ServiceError } from "../service/service-error.js";
import type { WireResponse } from "../service/wire.js";

const NAMESPACE = "https://sts.amazonaws.com/doc/2011-06-15/";

/** What STS calls the errors that the engine words as S3 does. */
const TRANSLATIONS: Readonly<Record<string, [code: string, status: number, message?: string]>> = {
  AuthorizationHeaderMalformed: ["IncompleteSignature", 400],
  AuthorizationQueryParametersError: ["IncompleteSignature", 400],
  ExpiredToken: ["ExpiredToken", 403, "The security token included in the request is expired"],
  InternalError: ["InternalFailure", 500],
  InvalidAccessKeyId: ["InvalidClientTokenId", 403, "The security token included in the request is invalid."],
  InvalidToken: ["InvalidClientTokenId", 403, "The security token included in the request is invalid."],
  RequestTimeTooSkewed: ["SignatureDoesNotMatch", 403, "Signature expired."],
};

export interface XmlFields {
  [name: string]: string | XmlFields | undefined;
}

/** The parameters of the Query protocol under the SDK's names: `Tags.member.1.Key` becomes `Tags[0].Key`. */
export function readParameters(parameters: Iterable<[string, string]>): Record<string, unknown> {
  const input = new Map<string, unknown>();
  const lists = new Map<string, Map<string, unknown>>();
  for (const [name, value] of parameters) {
    const [, list, position = "", field] = /^(\w+)\.member\.(\d+)(?:\.(\w+))?$/.exec(name) ?? [];
    if (list === undefined) {
      input.set(name, name === "DurationSeconds" && /^\d+$/.test(value) ? Number(value) : value);
      continue;
    }
    const items = lists.get(list) ?? new Map<string, unknown>();
    const item = items.get(position);
    items.set(
      position,
      field === undefined ? value : { ...(typeof item === "object" && item), [field]: value },
    );
    lists.set(list, items);
  }
  for (const [name, items] of lists) input.set(name, [...items.values()]);
  return Object.fromEntries(input);
}

export function queryResponse(operation: string, result: XmlFields, RequestId: string): WireResponse {
  return xml(
    200,
    `${operation}Response`,
    { [`${operation}Result`]: result, ResponseMetadata: { RequestId } },
    RequestId,
  );
}

export function queryError(error: ServiceError, RequestId: string): WireResponse {
  const [Code, status, Message = error.message] = TRANSLATIONS[error.code] ?? [error.code, error.status];
  const Type = status < 500 ? "Sender" : "Receiver";
  const response = xml(status, "ErrorResponse", { Error: { Type, Code, Message }, RequestId }, RequestId);
  response.headers["x-amzn-errortype"] = Code;
  return response;
}

export function validationError(message: string, hint?: string): ServiceError {
  return new ServiceError("ValidationError", 400, message, { hint });
}

function xml(status: number, root: string, fields: XmlFields, requestId: string): WireResponse {
  const headers = { "content-type": "text/xml", "x-amzn-requestid": requestId };
  return { status, headers, body: `<${root} xmlns="${NAMESPACE}">${elements(fields)}</${root}>` };
}

function elements(fields: XmlFields): string {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(
      ([name, value = ""]) =>
        `<${name}>${typeof value === "string" ? escaped(value) : elements(value)}</${name}>`,
    )
    .join("");
}

// XML cannot hold most control characters, even escaped.
function escaped(text: string): string {
  return text.replace(/[&<>]/g, (each) => `&#${each.charCodeAt(0)};`).replace(/[^\t\n -\ufffd]/g, "\ufffd");
}
