import type { CorsRule } from "../../api/bucket-documents.js";
import type { Context } from "../../service/context.js";
import type { WireRequest, WireResponse } from "../../service/wire.js";
import { buckets } from "../state.js";

/** Adds the CORS headers to any response but a preflight's. A request that no rule allows just gets none. */
export function addCorsHeaders(
  { store }: Context,
  { method, headers }: WireRequest,
  bucket: string | undefined,
  response: WireResponse,
): void {
  const { origin } = headers;
  if (origin === undefined || bucket === undefined || method === "OPTIONS") return;
  const rules = buckets.get(store, bucket)?.settings.cors ?? [];
  const rule = findRule(
    rules,
    origin,
    headers["access-control-request-method"] ?? method,
    requestedHeaders(headers),
  );
  if (rule) Object.assign(response.headers, corsHeaders(rule, origin));
}

export function requestedHeaders(headers: WireRequest["headers"]): string[] {
  return headers["access-control-request-headers"]?.toLowerCase().match(/[^,\s]+/g) ?? [];
}

/** The first rule that allows the origin, the method and every one of the lower-case header names. */
export function findRule(
  rules: readonly CorsRule[],
  origin: string,
  method: string,
  names: readonly string[],
): CorsRule | undefined {
  return rules.find(
    ({ AllowedOrigins, AllowedMethods, AllowedHeaders = [] }) =>
      AllowedOrigins.some((pattern) => fits(pattern, origin)) &&
      AllowedMethods.includes(method) &&
      names.every((name) => AllowedHeaders.some((pattern) => fits(pattern.toLowerCase(), name))),
  );
}

/** A pattern has one `*` at most. */
function fits(pattern: string, text: string): boolean {
  const [start = "", end] = pattern.split("*");
  if (end === undefined) return text === pattern;
  return text.length >= start.length + end.length && text.startsWith(start) && text.endsWith(end);
}

export function corsHeaders(rule: CorsRule, origin: string): Record<string, string> {
  const anyOrigin = rule.AllowedOrigins.find((pattern) => fits(pattern, origin)) === "*";
  // The rule's text came from a document, and may hold what a header cannot.
  const exposed = rule.ExposeHeaders?.join(", ").replace(/[^ -~]/g, "");
  return {
    "access-control-allow-origin": anyOrigin ? "*" : origin,
    "access-control-allow-methods": rule.AllowedMethods.join(", "),
    ...(!anyOrigin && { "access-control-allow-credentials": "true" }),
    ...(exposed && { "access-control-expose-headers": exposed }),
    ...(rule.MaxAgeSeconds !== undefined && { "access-control-max-age": String(rule.MaxAgeSeconds) }),
    vary: "Origin, Access-Control-Request-Headers, Access-Control-Request-Method",
  };
}
