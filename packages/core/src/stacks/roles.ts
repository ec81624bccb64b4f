import { bentoError } from "../api/bento-error.js";
import { awsManagedPolicy } from "../iam/managed-policies.js";
import type { NamedPolicy, RoleSession, UnreadGrant } from "../service/role.js";
import type { Store } from "../store/store.js";
import { allStacks, findResource, SEED_A_STACK } from "./find.js";
import { isUnresolved, type StackFunction, type StackPolicy, type StackRole } from "./state.js";

function findRoleByArn(store: Store, arn: string): StackRole | undefined {
  return allStacks(store)
    .flatMap(({ roles }) => roles)
    .find((role) => role.arn === arn);
}

/** What `actAs` names: a role, or a function and its role. */
export function findActor(store: Store, id: string): { role: StackRole; fn?: StackFunction } {
  const all = allStacks(store);
  if (all.length === 0)
    throw bentoError("NameNotFound", `Cannot act as "${id}": no stack is seeded.\n${SEED_A_STACK}`);
  const found = findResource<StackFunction | StackRole>(
    all,
    "function or role",
    ({ functions, roles }) => [...functions, ...roles],
    id,
  );
  if (!("roleArn" in found)) return { role: found };
  const { roleArn } = found;
  if (isUnresolved(roleArn))
    throw bentoError("ValueUnresolved", `Cannot act as "${id}". ${roleArn.unresolved}`);
  const role = findRoleByArn(store, roleArn);
  if (role) return { role, fn: found };
  throw bentoError(
    "NameNotFound",
    `Cannot act as "${id}": no seeded stack defines its role, ${roleArn}.\n` +
      "Seed the stack that has the role, or give actAs the role's policy document.",
  );
}

/** A managed policy of a stack or of AWS. Undefined if Bento does not know it. */
export function findManagedPolicy(store: Store, arn: string): StackPolicy | undefined {
  const own = allStacks(store)
    .flatMap(({ policies }) => policies)
    .find((policy) => policy.arn === arn);
  const document = own ? undefined : awsManagedPolicy(arn);
  return document ? { label: `the policy ${arn}`, roleNames: [], document, unread: [] } : own;
}

export function unknownPolicy(arn: string): UnreadGrant {
  const fix = arn.includes(":iam::aws:")
    ? "If it allows this, grant the action in a policy of your own too."
    : "Seed the stack that defines it.";
  const reason = `Bento does not know what the managed policy ${arn} allows. ${fix}`;
  return { actions: ["*"], reason };
}

export function namedPolicy({ label, document }: StackPolicy): NamedPolicy {
  if (!isUnresolved(document)) return { label, document };
  throw bentoError("ValueUnresolved", `Cannot apply ${label}. ${document.unresolved}`);
}

/** Gathers a role's policies from all stacks. The warnings are about limits that Bento cannot apply. */
export function sessionOf(
  store: Store,
  role: StackRole,
  sessionName: string,
): { session: RoleSession; warnings: string[] } {
  const attached = allStacks(store)
    .flatMap(({ policies }) => policies)
    .filter(({ roleNames }) => roleNames.includes(role.name));
  const unread: UnreadGrant[] = [];
  for (const arn of role.managedPolicyArns) {
    const policy = isUnresolved(arn) ? undefined : findManagedPolicy(store, arn);
    if (policy) attached.push(policy);
    else unread.push(isUnresolved(arn) ? { actions: ["*"], reason: arn.unresolved } : unknownPolicy(arn));
  }
  const label = `the role "${role.path}"`;
  const { boundaryArn } = role;
  const boundary = typeof boundaryArn === "string" ? findManagedPolicy(store, boundaryArn) : undefined;
  const session: RoleSession = {
    label,
    roleArn: role.arn,
    sessionName,
    policies: attached.map(namedPolicy),
    boundary: boundary && namedPolicy(boundary),
    tags: role.tags,
    unread: [...[...attached, boundary].flatMap((policy) => policy?.unread ?? []), ...unread],
  };
  if (boundary || !boundaryArn) return { session, warnings: [] };
  const why = isUnresolved(boundaryArn)
    ? boundaryArn.unresolved
    : `No seeded stack defines ${boundaryArn}. Seed the one that does.`;
  return { session, warnings: [`The permissions boundary of ${label} is not applied. ${why}`] };
}
