import type { PolicyStatement } from "../api/options.js";
import { listOf } from "../iam/statements.js";
import type { Context } from "../service/context.js";
import { isJsonObject } from "../service/rest-json.js";
import { ServiceError } from "../service/service-error.js";
import * as check from "./input.js";
import type { XmlFields } from "./query.js";
import { findRole, startSession, tagConditions } from "./session.js";
import { trustDenial } from "./trust.js";

interface Input extends check.SessionInput {
  WebIdentityToken: string;
  ProviderId?: string;
}

type Claims = Record<string, unknown>;

const CHECKS = {
  ...check.SESSION_CHECKS,
  WebIdentityToken: check.text(4, 20_000),
  ProviderId: check.optional(check.text(4, 2048)),
};

/** The token's signature is not verified, since that would take the provider's keys from the network. */
export function assumeRoleWithWebIdentity(context: Context, given: Record<string, unknown>): XmlFields {
  const input = check.readInput<Input>(given, CHECKS);
  checkServerKey(context, input.WebIdentityToken.trim());
  const role = findRole(context, input.RoleArn);
  const claims = claimsOf(input.WebIdentityToken);
  const now = Math.floor(context.now() / 1000);
  if (typeof claims.exp === "number" && claims.exp <= now) {
    const message = `Token expired: current date/time ${now} must be before the expiration date/time ${claims.exp}`;
    throw new ServiceError("ExpiredTokenException", 400, message, {
      hint: "The token's exp claim has passed on Bento's clock.",
    });
  }
  const provider =
    typeof claims.iss === "string" ? claims.iss.replace(/^https:\/\/|\/$/g, "") : input.ProviderId;
  const values = (name: string): string[] =>
    listOf(claims[name]).filter((value) => typeof value === "string");
  const conditions = provider
    ? Object.fromEntries(Object.keys(claims).map((name) => [`${provider}:${name}`, values(name)]))
    : {};
  const { tags, transitiveTagKeys } = tagsIn(claims);
  const isProvider = (name: string): boolean =>
    !provider || name === provider || name.endsWith(`:oidc-provider/${provider}`);
  const denial = trustDenial(context, role, {
    actions: ["sts:AssumeRoleWithWebIdentity", ...(tags.length > 0 ? ["sts:TagSession"] : [])],
    conditions: { ...conditions, ...tagConditions(tags), "sts:RoleSessionName": input.RoleSessionName },
    forCaller: (statement: PolicyStatement) =>
      statement.Principal === "*" || listOf(statement.Principal?.Federated).some(isProvider)
        ? statement
        : undefined,
  });
  if (denial)
    throw new ServiceError("AccessDenied", 403, `Not authorized to perform ${denial.action}`, {
      hint: denial.hint,
    });
  return {
    ...startSession(context, role, input, { tags, transitiveTagKeys, conditions }),
    SubjectFromWebIdentityToken: values("sub")[0],
    Audience: values("aud")[0],
    Provider: provider,
  };
}

/** The request is unsigned, so on a server with keys of its own any token would get around them. */
function checkServerKey(context: Context, token: string): void {
  if (context.isUnlimitedSecret(token)) return;
  throw new ServiceError("InvalidIdentityToken", 400, "The web identity token could not be validated.", {
    hint: "This server has keys of its own, and cannot verify a token. Give the secret access key of a key with no limits as the token.",
  });
}

/** A token that is not a JWT has none. */
function claimsOf(token: string): Claims {
  try {
    const claims: unknown = JSON.parse(Buffer.from(token.split(".")[1] ?? "", "base64url").toString());
    return isJsonObject(claims) ? claims : {};
  } catch {
    return {};
  }
}

/** AWS reads session tags from one nested claim, or from a claim for each tag. */
function tagsIn(claims: Claims): { tags: check.Tag[]; transitiveTagKeys: string[] } {
  const root = "https://aws.amazon.com/tags";
  const nested = isJsonObject(claims[root]) ? claims[root] : {};
  const prefix = `${root}/principal_tags/`;
  const pairs = [
    ...Object.entries(isJsonObject(nested.principal_tags) ? nested.principal_tags : {}),
    ...Object.entries(claims).flatMap(([name, value]) =>
      name.startsWith(prefix) ? [[name.slice(prefix.length), value] as const] : [],
    ),
  ];
  const transitive = listOf(nested.transitive_tag_keys ?? claims[`${root}/transitive_tag_keys`]);
  return {
    tags: pairs.flatMap(
      ([Key, value]) =>
        listOf(value).flatMap((Value) => (typeof Value === "string" ? { Key, Value } : []))[0] ?? [],
    ),
    transitiveTagKeys: transitive.flatMap((key) => (typeof key === "string" ? key.toLowerCase() : [])),
  };
}
