import type { Context } from "../service/context.js";
import type { NamedPolicy, RoleSession } from "../service/role.js";
import type { Lookup } from "./condition-keys.js";
import { coversAction, evaluate, type Verdict } from "./evaluate.js";
import type { Denial, Permission } from "./permission.js";
import { listOf, statementsOf } from "./statements.js";
import { matchesAction, matchesWildcard } from "./wildcard.js";

const SHOWN = 3;

interface Layer {
  /** As AWS's messages call it. */
  kind: "identity-based policy" | "permissions boundary" | "session policy";
  policies: readonly NamedPolicy[];
  verdicts: (Verdict & { label: string })[];
}

/** AWS's rules for a role session: no policy may deny, and each kind that the session has must allow. */
export function denyRole(
  context: Context,
  role: RoleSession,
  permission: Permission,
  lookup: Lookup,
): Denial | undefined {
  const layer = (kind: Layer["kind"], policies: Layer["policies"] | undefined): Layer[] => {
    if (!policies) return [];
    const verdicts = policies.map(({ label, document }) => ({
      label,
      ...evaluate(document, context, permission, lookup),
    }));
    return [{ kind, policies, verdicts }];
  };
  const layers = [
    ...layer("identity-based policy", role.policies),
    ...layer("permissions boundary", role.boundary && [role.boundary]),
    ...layer("session policy", role.sessionPolicies),
  ];
  for (const { kind, verdicts } of layers) {
    const denying = verdicts.find(({ deniedBy }) => deniedBy);
    if (!denying) continue;
    return {
      cause: `with an explicit deny in ${kind === "identity-based policy" ? "an" : "a"} ${kind}`,
      reason: `${denying.deniedBy} of ${denying.label} denies it.`,
    };
  }
  const resources = permission.policy && evaluate(permission.policy, context, permission, lookup);
  // A grant to the session itself, or to everyone, is not limited by a boundary or a session policy.
  if (resources?.allowsDirectly || permission.granted) return undefined;
  const lacking = layers.find(
    ({ kind, verdicts }) =>
      !verdicts.some(({ allows }) => allows) && !(kind === "identity-based policy" && resources?.allows),
  );
  if (!lacking) return undefined;
  const unread = (role.unread ?? [])
    .filter(({ actions }) => actions.some((pattern) => matchesAction(pattern, permission.action)))
    .slice(0, SHOWN)
    .map(({ reason }) => reason);
  return {
    cause: `because no ${lacking.kind} allows the ${permission.action} action`,
    reason: [whyNotAllowed(lacking, permission), ...unread].join(" "),
  };
}

function whyNotAllowed({ kind, policies, verdicts }: Layer, { action, resource }: Permission): string {
  const { nearMiss, label } = verdicts.find((verdict) => verdict.nearMiss) ?? {};
  if (nearMiss) {
    return `${nearMiss.statement} of ${label} would allow it, but the request does not meet its condition ${nearMiss.condition}.`;
  }
  const elsewhere = policies
    .flatMap(({ document }) => statementsOf(document))
    .filter((statement) => statement.Effect === "Allow" && coversAction(statement, action))
    .flatMap(({ Resource }) => listOf(Resource));
  const shown = [...new Set(elsewhere)];
  const parts = resource.split(":");
  const region = shown
    .map((arn) => ({ arn, region: arn.split(":")[3] }))
    .find(
      ({ arn, region }) => region && parts[3] && matchesWildcard(arn, parts.with(3, region).join(":")),
    )?.region;
  if (region) {
    return `its policies allow that only in ${region}. If the stack is deployed to ${parts[3]}, set Bento's "region" option to that. Otherwise grant it there too.`;
  }
  const more = shown.length > SHOWN ? ` and ${shown.length - SHOWN} more` : "";
  const only =
    shown.length > 0 ? ` It has ${action} only on ${shown.slice(0, SHOWN).join(", ")}${more}.` : "";
  return kind === "identity-based policy"
    ? `none of its policies allows it.${only} Grant it that action on that resource.`
    : `its ${kind} does not allow it.${only} Add that action and that resource to the ${kind}.`;
}
