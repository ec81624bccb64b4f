import type { ServiceError } from "../../service/service-error.js";
import type { WireRequest, WireResponse } from "../../service/wire.js";
import { DECLARATION, element } from "./write-xml.js";

const HOST_ID = "YmVudG8=";
// An error quotes the request. A strict parser would fail on one of these, and never reach the code.
const NOT_IN_XML = /&#x(?:[0-8bcef]|1[0-9a-f]|fff[ef]);/g;

export function errorResponse(error: ServiceError, request: WireRequest, requestId: string): WireResponse {
  const { code, status, message, extras } = error;
  const response: WireResponse = { status, headers: {} };
  addRequestId(response, requestId);
  if (status === 304) return response;
  response.headers["content-type"] = "application/xml";
  if (request.method === "HEAD") return response;
  const members = { Code: code, Message: message, ...extras.details, RequestId: requestId, HostId: HOST_ID };
  response.body = DECLARATION + element("Error", members).replace(NOT_IN_XML, "\ufffd");
  return response;
}

export function addRequestId({ headers }: WireResponse, requestId: string): void {
  headers["x-amz-request-id"] = requestId;
  headers["x-amz-id-2"] = HOST_ID;
}
