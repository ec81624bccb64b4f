import type { PolicyDocument, PolicyStatement } from "../api/options.js";
import type { Context } from "../service/context.js";
import type { Lookup } from "./condition-keys.js";
import { unmetCondition } from "./conditions.js";
import { describesRealCaller } from "./known-keys.js";
import { matchPrincipal } from "./principal.js";
import { listOf, nameStatement, statementsOf } from "./statements.js";
import { type Expand, expanderFor } from "./variables.js";
import { matchesAction, matchesPattern } from "./wildcard.js";

/** What one policy says of one request. */
export interface Verdict {
  allows: boolean;
  /** Set if it allows the caller by more than the ARN of its role. */
  allowsDirectly?: boolean;
  /** The name of a statement that denies it. */
  deniedBy?: string;
  /** A statement that would allow it but for a condition. */
  nearMiss?: { statement: string; condition: string };
}

export function evaluate(
  policy: PolicyDocument,
  context: Context,
  { action, resource }: { action: string; resource: string },
  lookup: Lookup,
): Verdict {
  const expand = expanderFor(policy.Version, lookup);
  const verdict: Verdict = { allows: false };
  for (const statement of statementsOf(policy)) {
    const principal = matchPrincipal(statement, context);
    if (principal === "none" || !coversAction(statement, action)) continue;
    if (!coversResource(statement, resource, expand)) continue;
    const condition = unmetCondition(statement, lookup, expand);
    if (statement.Effect === "Deny") {
      if (!condition)
        return {
          allows: false,
          deniedBy: nameStatement(policy, statement) + unknownKeyNote(statement, lookup),
        };
    } else if (principal !== "account") {
      if (condition)
        verdict.nearMiss ??= {
          statement: nameStatement(policy, statement) + unknownKeyNote(statement, lookup),
          condition,
        };
      else verdict.allows = true;
      if (!condition && principal === "caller") verdict.allowsDirectly = true;
    }
  }
  return verdict;
}

/** A key that only AWS knows would otherwise make a denial hard to explain. */
function unknownKeyNote({ Condition = {} }: PolicyStatement, lookup: Lookup): string {
  const key = Object.values(Condition)
    .flatMap(Object.keys)
    .find((name) => describesRealCaller(name) && lookup(name) === undefined);
  return key === undefined ? "" : ` (whose key ${key} is always absent in Bento)`;
}

export function coversAction({ Action, NotAction }: PolicyStatement, action: string): boolean {
  const listed = listOf(Action ?? NotAction).some((pattern) => matchesAction(pattern, action));
  return listed === (Action !== undefined);
}

function coversResource({ Resource, NotResource }: PolicyStatement, arn: string, expand: Expand): boolean {
  const listed = listOf(Resource ?? NotResource).some((text) => {
    const expanded = expand(text);
    return expanded !== undefined && matchesPattern(expanded.pattern, arn);
  });
  return listed === (Resource !== undefined);
}
