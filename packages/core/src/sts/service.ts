import type { Context } from "../service/context.js";
import type { Call, Service } from "../service/service.js";
import { readWhole, type WireRequest, type WireResponse } from "../service/wire.js";
import { queryError, queryResponse, readParameters, validationError } from "./query.js";

const MAX_BODY = 256 * 1024;
const VERSION = "2011-06-15";

const ERRORS = {
  AccessDenied: { status: 403, message: "Access denied" },
  ExpiredTokenException: { status: 400, message: "Token expired" },
  IDPCommunicationError: { status: 400, message: "The identity provider could not be reached" },
  IDPRejectedClaim: { status: 403, message: "The identity provider rejected the claim" },
  InternalFailure: { status: 500, message: "The request processing has failed because of an unknown error" },
  InvalidIdentityToken: { status: 400, message: "The web identity token could not be validated" },
  PackedPolicyTooLarge: { status: 400, message: "Packed policy consumes more than the allotted space" },
  RegionDisabledException: { status: 403, message: "STS is not activated in this region for the account" },
  ServiceUnavailable: {
    status: 503,
    message: "The request has failed due to a temporary failure of the server",
  },
  Throttling: { status: 400, message: "Rate exceeded" },
};

export const stsService: Service = {
  name: "sts",
  operations: () => ["AssumeRole", "AssumeRoleWithWebIdentity", "GetCallerIdentity"],
  targets: () => ({ bucket: false, key: false, index: false }),
  errors: () => ERRORS,
  route: (request) => new QueryCall(request),
  errorResponse: (error, _request, requestId) => queryError(error, requestId),
};

/** Whether an unsigned request is STS's, as AssumeRoleWithWebIdentity is. A browser's upload is never URL-encoded. */
export function isUnsignedQuery({ method, path, query, headers }: WireRequest): boolean {
  if (path !== "/") return false;
  if (query.get("Version") === VERSION && query.has("Action")) return true;
  const isForm = headers["content-type"]?.startsWith("application/x-www-form-urlencoded") ?? false;
  return method === "POST" && query.size === 0 && isForm;
}

/** The operation is named in the body, so it is known only after `prepare`. */
class QueryCall implements Call {
  operation = "Unknown";
  input: Record<string, unknown> = {};
  #webIdentityToken: unknown;

  constructor(private readonly request: WireRequest) {}

  async prepare(): Promise<void> {
    const body = await readWhole(this.request.body, MAX_BODY, () =>
      validationError("The request is too large."),
    );
    const parameters = [...this.request.query, ...new URLSearchParams(body.toString())];
    const {
      Action,
      Version: _,
      WebIdentityToken,
      ...input
    } = readParameters(parameters.filter(([name]) => !/^x-amz-/i.test(name)));
    if (typeof Action === "string" && /^\w{1,64}$/.test(Action)) this.operation = Action;
    // The token is a secret, so it stays out of the log.
    this.#webIdentityToken = WebIdentityToken;
    this.input = input;
  }

  async run(context: Context): Promise<WireResponse> {
    const { runOperation } = await import("./operations.js");
    const input = { ...this.input, WebIdentityToken: this.#webIdentityToken };
    return queryResponse(this.operation, runOperation(context, this.operation, input), context.requestId);
  }
}
