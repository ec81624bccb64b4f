import type { PolicyStatement } from "../api/options.js";
import { authorize, isAllowed } from "../iam/authorize.js";
import { callerArn, matchPrincipal } from "../iam/principal.js";
import type { Context } from "../service/context.js";
import { ServiceError } from "../service/service-error.js";
import type { StackRole } from "../stacks/state.js";
import * as check from "./input.js";
import { validationError, type XmlFields } from "./query.js";
import { findRole, HOUR, startSession, tagConditions } from "./session.js";
import { type TrustRequest, trustDenial, trustOf } from "./trust.js";

interface Input extends check.SessionInput {
  Tags?: check.Tag[];
  TransitiveTagKeys?: string[];
  ExternalId?: string;
  SourceIdentity?: string;
  SerialNumber?: string;
  TokenCode?: string;
}

const CHECKS = {
  ...check.SESSION_CHECKS,
  Tags: check.list(50, check.fields({ Key: check.tagKey, Value: check.tagValue })),
  TransitiveTagKeys: check.list(50, check.tagKey),
  ExternalId: check.optional(check.text(2, 1224, "[\\w+=,.@:\\/-]*")),
  SourceIdentity: check.optional(check.sessionName),
  SerialNumber: check.optional(check.text(9, 256, "[\\w+=/:,.@-]*")),
  TokenCode: check.optional(check.text(6, 6, "[\\d]*")),
};

export function assumeRole(context: Context, given: Record<string, unknown>): XmlFields {
  const input = check.readInput<Input>(given, CHECKS);
  const role = findRole(context, input.RoleArn);
  const from = context.caller.kind === "key" ? context.caller.role : undefined;
  const inherited = Object.entries(from?.tags ?? {})
    .filter(([key]) => from?.transitiveTagKeys?.includes(key.toLowerCase()))
    .map(([Key, Value]) => ({ Key, Value }));
  const tags = [...inherited, ...(input.Tags ?? [])];
  checkTags(tags, input.TransitiveTagKeys ?? []);
  const SourceIdentity =
    (from?.conditions?.["aws:SourceIdentity"] as string | undefined) ?? input.SourceIdentity;
  const hasMfa = input.TokenCode !== undefined;
  checkAccess(context, role, input.RoleArn, {
    actions: [
      "sts:AssumeRole",
      ...(tags.length > 0 ? ["sts:TagSession"] : []),
      ...(SourceIdentity ? ["sts:SetSourceIdentity"] : []),
    ],
    conditions: {
      ...tagConditions(tags),
      "sts:RoleSessionName": input.RoleSessionName,
      "sts:ExternalId": input.ExternalId,
      "sts:SourceIdentity": SourceIdentity,
      "sts:TransitiveTagKeys": input.TransitiveTagKeys,
      "aws:MultiFactorAuthPresent": hasMfa || undefined,
    },
  });
  if (from && (input.DurationSeconds ?? HOUR) > HOUR) {
    throw validationError(
      "The requested DurationSeconds exceeds the 1 hour session limit for roles assumed by role chaining.",
      `The caller is itself a role, ${from.roleArn}. Ask for at most ${HOUR} seconds.`,
    );
  }
  const transitiveTagKeys = [...inherited.map(({ Key }) => Key), ...(input.TransitiveTagKeys ?? [])].map(
    (key) => key.toLowerCase(),
  );
  const conditions = {
    "aws:MultiFactorAuthPresent": String(hasMfa),
    ...(SourceIdentity && { "aws:SourceIdentity": SourceIdentity }),
  };
  return { ...startSession(context, role, input, { tags, transitiveTagKeys, conditions }), SourceIdentity };
}

function checkTags(tags: check.Tag[], transitive: string[]): void {
  const keys = tags.map(({ Key }) => Key.toLowerCase());
  const invalid = (message: string): ServiceError => new ServiceError("InvalidParameterValue", 400, message);
  if (new Set(keys).size < keys.length)
    throw invalid("Duplicate tag keys found. Please note that Tag keys are case insensitive.");
  if (transitive.some((key) => !keys.includes(key.toLowerCase())))
    throw invalid("The specified transitive tag key must be included in the requested tags.");
}

/** The role must trust the caller. The caller's own policies must allow it too, unless the role names the caller. */
function checkAccess(
  context: Context,
  role: StackRole | undefined,
  arn: string,
  request: Omit<TrustRequest, "forCaller">,
): void {
  const { caller, accountId } = context;
  if (caller.kind !== "key") return;
  // A key with no limits represents whatever identity the app has on AWS, so nothing about the caller can be
  // checked.
  const isAnyone = !caller.role && !caller.policy && !caller.readOnly;
  const forCaller = (statement: PolicyStatement): PolicyStatement | undefined => {
    if (!isAnyone) return matchPrincipal(statement, context) === "none" ? undefined : statement;
    return statement.Effect === "Allow" ? withRequestConditions(statement) : undefined;
  };
  const granted = trustOf(role)?.some(
    (statement) =>
      statement.Effect === "Allow" && ["caller", "role"].includes(matchPrincipal(statement, context)),
  );
  for (const action of request.actions) {
    const permission = { action, resource: arn, granted, conditions: () => request.conditions };
    // The stack's policies have Bento's account where the app may have its real one.
    authorize(
      context,
      role && !isAllowed(context, permission) ? { ...permission, resource: role.arn } : permission,
    );
  }
  const denial = trustDenial(context, role, { ...request, forCaller });
  if (!denial) return;
  const message = `User: ${callerArn(accountId, caller)} is not authorized to perform: ${denial.action} on resource: ${arn}`;
  throw new ServiceError("AccessDenied", 403, message, { hint: denial.hint });
}

function withRequestConditions({ Condition = {}, ...statement }: PolicyStatement): PolicyStatement {
  const isOfRequest = ([key]: [string, unknown]): boolean =>
    /^(sts:|aws:RequestTag\/|aws:TagKeys$)/i.test(key);
  const operators = Object.entries(Condition).map(([name, keys]) => [
    name,
    Object.fromEntries(Object.entries(keys).filter(isOfRequest)),
  ]);
  return { ...statement, Condition: Object.fromEntries(operators) };
}
