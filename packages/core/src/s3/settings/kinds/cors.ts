import type { CorsRule } from "../../../api/bucket-documents.js";
import { invalidRequest } from "../../errors.js";
import { holding, type Setting } from "../setting.js";
import { integer, repeated, required, type Shape, struct, text } from "../shape.js";

export const CORS_METHODS: readonly string[] = ["GET", "PUT", "POST", "DELETE", "HEAD"];
const MAX_RULES = 100;

export const corsRules: Shape = repeated(
  "CORSRule",
  struct({
    ID: text,
    AllowedOrigins: required(repeated("AllowedOrigin", text)),
    AllowedMethods: required(repeated("AllowedMethod", text)),
    AllowedHeaders: repeated("AllowedHeader", text),
    ExposeHeaders: repeated("ExposeHeader", text),
    MaxAgeSeconds: integer,
  }),
);

export const cors: Setting<"cors"> = {
  field: "cors",
  operation: "BucketCors",
  action: "BucketCORS",
  deletion: "DeleteBucketCors",
  missing: "NoSuchCORSConfiguration",
  document: holding("CORSConfiguration", "CORSRules", required(corsRules)),
  check(rules) {
    if (rules.length > MAX_RULES) {
      throw invalidRequest(`The number of CORS rules should not exceed allowed limit of ${MAX_RULES} rules.`);
    }
    for (const rule of rules) checkRule(rule);
    return rules;
  },
};

function checkRule({
  AllowedMethods,
  AllowedOrigins,
  AllowedHeaders = [],
  ExposeHeaders = [],
}: CorsRule): void {
  const method = AllowedMethods.find((each) => !CORS_METHODS.includes(each));
  if (method !== undefined) {
    throw invalidRequest(
      `Found unsupported HTTP method in CORS config. Unsupported method is ${method}`,
      `The methods are ${CORS_METHODS.join(", ")}. Preflights need no OPTIONS.`,
    );
  }
  for (const [name, patterns] of Object.entries({
    AllowedOrigin: AllowedOrigins,
    AllowedHeader: AllowedHeaders,
  })) {
    const pattern = patterns.find((each) => each.indexOf("*") !== each.lastIndexOf("*"));
    if (pattern) throw invalidRequest(`${name} "${pattern}" can not have more than one wildcard.`);
  }
  const exposed = ExposeHeaders.find((each) => each.includes("*"));
  if (exposed) {
    throw invalidRequest(
      `ExposeHeader "${exposed}" contains wildcard. We currently do not support wildcard for ExposeHeader.`,
      "Name each header, such as ETag.",
    );
  }
}
