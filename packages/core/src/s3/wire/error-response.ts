import type { ServiceError } from "../../service/service-error.js";
import type { WireRequest, WireResponse } from "../../service/wire.js";
import { DECLARATION, element } from "./write-xml.js";

const HOST_ID = "YmVudG8=";

export function errorResponse(error: ServiceError, request: WireRequest, requestId: string): WireResponse {
  const { code, status, message, extras } = error;
  const response: WireResponse = { status, headers: {} };
  addRequestId(response, requestId);
  if (status === 304) return response;
  response.headers["content-type"] = "application/xml";
  if (request.method === "HEAD") return response;
  const members = { Code: code, Message: message, ...extras.details, RequestId: requestId, HostId: HOST_ID };
  response.body = DECLARATION + element("Error", members);
  return response;
}

export function addRequestId({ headers }: WireResponse, requestId: string): void {
  headers["x-amz-request-id"] = requestId;
  headers["x-amz-id-2"] = HOST_ID;
}
