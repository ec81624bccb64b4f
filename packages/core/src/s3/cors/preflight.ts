import type { CorsRule } from "../../api/bucket-documents.js";
import type { Context } from "../../service/context.js";
import { SCOPE_HEADER } from "../../service/scope-header.js";
import type { WireRequest, WireResponse } from "../../service/wire.js";
import { s3Error } from "../errors.js";
import { CORS_METHODS } from "../settings/kinds/cors.js";
import { buckets } from "../state.js";
import { type Routes, route } from "../wire/route.js";
import { corsHeaders, findRule } from "./headers.js";

export const corsRoutes: Routes = {
  PreflightRequest: route<{ Bucket?: string }>({
    run: (context, { Bucket }, request) => preflight(context, Bucket, request),
  }),
};

function preflight({ store }: Context, name: string | undefined, { headers }: WireRequest): WireResponse {
  const { origin, "access-control-request-method": method } = headers;
  if (!origin)
    throw s3Error("BadRequest", { message: "Insufficient information. Origin request header needed." });
  if (!method || !CORS_METHODS.includes(method)) {
    throw s3Error("BadRequest", { message: `Invalid Access-Control-Request-Method: ${method ?? "null"}` });
  }
  const details = { Method: method, ResourceType: "BUCKET" };
  const bucket = name === undefined ? undefined : buckets.get(store, name);
  const rules = bucket?.settings.cors;
  if (!rules) {
    throw s3Error("AccessForbidden", {
      message: bucket
        ? "CORSResponse: CORS is not enabled for this bucket."
        : "CORSResponse: Bucket not found",
      details,
      hint: `A page at ${origin} needs a CORS rule on the bucket "${name ?? ""}". Create it with cors: [{ AllowedOrigins: ["*"], AllowedMethods: ["${method}"], AllowedHeaders: ["*"] }].`,
    });
  }
  const asked = headers["access-control-request-headers"]?.toLowerCase().match(/[^,\s]+/g) ?? [];
  // Pages send this one under Playwright's shared mode. AWS never sees it, so no rule need allow it.
  const names = asked.filter((header) => header !== SCOPE_HEADER);
  const rule = findRule(rules, origin, method, names);
  if (!rule) {
    throw s3Error("AccessForbidden", {
      message:
        "CORSResponse: This CORS request is not allowed. This is usually because the evalution of Origin, request method / Access-Control-Request-Method or Access-Control-Request-Headers are not whitelisted by the resource's CORS spec.",
      details,
      hint: `No CORS rule of the bucket "${name}" allows ${whatIsRefused(rules, origin, method, names)}.`,
    });
  }
  const allowed = asked.length > 0 && { "access-control-allow-headers": asked.join(", ") };
  return { status: 200, headers: { ...corsHeaders(rule, origin), ...allowed } };
}

function whatIsRefused(rules: readonly CorsRule[], origin: string, method: string, names: string[]): string {
  if (!CORS_METHODS.some((each) => findRule(rules, origin, each, []))) return `the origin ${origin}`;
  if (!findRule(rules, origin, method, [])) return `${method} from ${origin}`;
  const refused = names.filter((name) => !findRule(rules, origin, method, [name]));
  return `${method} from ${origin} with the headers ${(refused.length > 0 ? refused : names).join(", ")}`;
}
