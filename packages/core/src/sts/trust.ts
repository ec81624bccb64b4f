import { bentoError } from "../api/bento-error.js";
import type { PolicyStatement } from "../api/options.js";
import { type ConditionValues, lookupFor } from "../iam/condition-keys.js";
import { evaluate } from "../iam/evaluate.js";
import { statementsOf } from "../iam/statements.js";
import type { Context } from "../service/context.js";
import { isUnresolved, type StackRole } from "../stacks/state.js";

export interface TrustRequest {
  /** `sts:AssumeRole` or a variant, and `sts:TagSession` and `sts:SetSourceIdentity` if they are needed. */
  actions: string[];
  conditions: ConditionValues;
  /** The statement as it applies to the caller, or undefined if its principal is someone else. */
  forCaller(statement: PolicyStatement): PolicyStatement | undefined;
}

/** The statements of a role's trust policy. Undefined for a role that has none, which trusts anyone. */
export function trustOf(role: StackRole | undefined): readonly PolicyStatement[] | undefined {
  if (!isUnresolved(role?.trust)) return role?.trust && statementsOf(role.trust);
  throw bentoError(
    "ValueUnresolved",
    `Cannot check the trust policy of the role "${role.path}". ${role.trust.unresolved}`,
  );
}

/** The first action that the role's trust policy does not allow, with a hint. */
export function trustDenial(
  context: Context,
  role: StackRole | undefined,
  { actions, conditions, forCaller }: TrustRequest,
): { action: string; hint: string } | undefined {
  const statements = context.options.auth ? trustOf(role) : undefined;
  if (!role || !statements) return undefined;
  const Statement = statements.map((statement): PolicyStatement => {
    const {
      Principal: _,
      NotPrincipal: __,
      ...rest
    } = forCaller(statement) ?? { Effect: "Allow", Action: [] };
    return { ...rest, Resource: "*" };
  });
  const lookup = lookupFor(context, () => conditions);
  const policy = `trust policy of the role "${role.path}"`;
  for (const action of actions) {
    const { allows, deniedBy, nearMiss } = evaluate(
      { Version: "2012-10-17", Statement },
      context,
      { action, resource: role.arn },
      lookup,
    );
    if (allows) continue;
    const hint = deniedBy
      ? `In the ${policy}, ${deniedBy} denies ${action}.`
      : nearMiss
        ? `In the ${policy}, ${nearMiss.statement} would allow ${action}, but the request does not meet its condition ${nearMiss.condition}.`
        : `The ${policy} does not allow ${action} for this caller. Add it to the role's AssumeRolePolicyDocument.`;
    return { action, hint };
  }
  return undefined;
}
