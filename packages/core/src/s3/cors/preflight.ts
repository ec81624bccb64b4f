import type { CorsRule } from "../../api/bucket-documents.js";
import type { Context } from "../../service/context.js";
import { SCOPE_HEADER } from "../../service/scope-header.js";
import type { WireRequest, WireResponse } from "../../service/wire.js";
import { s3Error } from "../errors.js";
import { CORS_METHODS } from "../settings/kinds/cors.js";
import { buckets } from "../state.js";
import { type Routes, route } from "../wire/route.js";
import { corsHeaders, findRule, requestedHeaders } from "./headers.js";

interface Target {
  Bucket?: string;
  Key?: string;
}

export const corsRoutes: Routes = {
  PreflightRequest: route<Target>({ run: preflight }),
};

function preflight(
  { store }: Context,
  { Bucket: name, Key }: Target,
  { headers }: WireRequest,
): WireResponse {
  const { origin, "access-control-request-method": method = "OPTIONS" } = headers;
  if (!origin)
    throw s3Error("BadRequest", { message: "Insufficient information. Origin request header needed." });
  const bucket = name === undefined ? undefined : buckets.get(store, name);
  const rules = bucket?.settings.cors;
  if (!CORS_METHODS.includes(method) && (rules || method !== "OPTIONS")) {
    const sent = headers["access-control-request-method"] ?? "null";
    throw s3Error("BadRequest", { message: `Invalid Access-Control-Request-Method: ${sent}` });
  }
  const details = { Method: method, ResourceType: "BUCKET" };
  if (!rules) {
    throw s3Error("AccessForbidden", {
      message: bucket
        ? "CORSResponse: CORS is not enabled for this bucket."
        : "CORSResponse: Bucket not found",
      details,
      hint: `A page at ${origin} needs a CORS rule on the bucket "${name ?? ""}". Create it with cors: [{ AllowedOrigins: ["*"], AllowedMethods: ["${method}"], AllowedHeaders: ["*"] }].`,
    });
  }
  const asked = requestedHeaders(headers);
  // Pages send this one under Playwright's shared mode. AWS never sees it, so no rule need allow it.
  const names = asked.filter((header) => header !== SCOPE_HEADER);
  const rule = findRule(rules, origin, method, names);
  if (!rule) {
    throw s3Error("AccessForbidden", {
      message:
        "CORSResponse: This CORS request is not allowed. This is usually because the evalution of Origin, request method / Access-Control-Request-Method or Access-Control-Request-Headers are not whitelisted by the resource's CORS spec.",
      details: Key === undefined ? details : { ...details, ResourceType: "OBJECT" },
      hint: `No CORS rule of the bucket "${name}" allows ${whatIsNotAllowed(rules, origin, method, names)}.`,
    });
  }
  const allowed = asked.length > 0 && { "access-control-allow-headers": asked.join(", ") };
  return { status: 200, headers: { ...corsHeaders(rule, origin), ...allowed } };
}

function whatIsNotAllowed(
  rules: readonly CorsRule[],
  origin: string,
  method: string,
  names: string[],
): string {
  if (!CORS_METHODS.some((each) => findRule(rules, origin, each, []))) return `the origin ${origin}`;
  if (!findRule(rules, origin, method, [])) return `${method} from ${origin}`;
  const denied = names.filter((name) => !findRule(rules, origin, method, [name]));
  return `${method} from ${origin} with the headers ${(denied.length > 0 ? denied : names).join(", ")}`;
}
