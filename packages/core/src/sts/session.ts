import type { PolicyDocument } from "../api/options.js";
import type { ConditionValues } from "../iam/condition-keys.js";
import { sessionArn, sessionUserId } from "../iam/principal.js";
import { findPolicyProblem } from "../iam/validate.js";
import type { Context } from "../service/context.js";
import type { NamedPolicy, RoleSession } from "../service/role.js";
import { ServiceError } from "../service/service-error.js";
import { allStacks } from "../stacks/find.js";
import { findManagedPolicy, namedPolicy, sessionOf, unknownPolicy } from "../stacks/roles.js";
import type { StackRole } from "../stacks/state.js";
import type { SessionInput, Tag } from "./input.js";
import { validationError, type XmlFields } from "./query.js";

export const HOUR = 3600;

/** The role of a seeded stack, if any. Unless `accountId` is set, the account in the ARN does not matter. */
export function findRole({ store, options }: Context, arn: string): StackRole | undefined {
  const name = /^arn:aws[\w-]*:iam::\d{12}:role\/(?:[!-~]*\/)?([\w+=,.@-]{1,64})$/.exec(arn)?.[1];
  if (name === undefined)
    throw validationError(
      `${arn} is invalid`,
      "A role's ARN has the form arn:aws:iam::123456789012:role/Name.",
    );
  return allStacks(store)
    .flatMap(({ roles }) => roles)
    .find(
      (role) =>
        role.name === name && (options.accountId === undefined || arn.split(":")[4] === options.accountId),
    );
}

export function tagConditions(tags: readonly Tag[]): ConditionValues {
  return {
    ...Object.fromEntries(tags.map(({ Key, Value }) => [`aws:RequestTag/${Key}`, Value])),
    "aws:TagKeys": tags.map(({ Key }) => Key),
  };
}

/** Issues credentials for a caller who has been found to be allowed the role. */
export function startSession(
  context: Context,
  role: StackRole | undefined,
  input: SessionInput,
  more: { tags: readonly Tag[] } & Pick<RoleSession, "conditions" | "transitiveTagKeys">,
): XmlFields {
  const { RoleArn, RoleSessionName: sessionName, DurationSeconds = HOUR } = input;
  if (role && DurationSeconds > (role.maxSessionDuration ?? HOUR)) {
    throw validationError(
      "The requested DurationSeconds exceeds the MaxSessionDuration set for this role.",
      `The role "${role.path}" allows ${role.maxSessionDuration ?? HOUR} seconds. Ask for less, or raise its MaxSessionDuration.`,
    );
  }
  const base: RoleSession = role
    ? sessionOf(context.store, role, sessionName).session
    : { label: `the role ${RoleArn}`, roleArn: RoleArn, sessionName, tags: {} };
  const managed = (input.PolicyArns ?? []).map(({ arn }) => ({
    arn,
    policy: findManagedPolicy(context.store, arn),
  }));
  const sessionPolicies = [
    ...inlinePolicy(input.Policy),
    ...managed.flatMap(({ policy }) => (policy ? namedPolicy(policy) : [])),
  ];
  const session: RoleSession = {
    ...base,
    ...more,
    // Condition keys ignore case and the later one wins, so a session's tag overrides the role's.
    tags: { ...base.tags, ...Object.fromEntries(more.tags.map(({ Key, Value }) => [Key, Value])) },
    sessionPolicies: input.Policy !== undefined || managed.length > 0 ? sessionPolicies : undefined,
    unread: [
      ...(base.unread ?? []),
      ...managed.flatMap(({ arn, policy }) => policy?.unread ?? unknownPolicy(arn)),
    ],
  };
  const expiresAt = (Math.floor(context.now() / 1000) + Number(DurationSeconds)) * 1000;
  const key = context.issueKey(session, expiresAt);
  return {
    Credentials: {
      AccessKeyId: key.accessKeyId,
      SecretAccessKey: key.secretAccessKey,
      SessionToken: key.sessionToken,
      Expiration: new Date(expiresAt).toISOString().replace(".000", ""),
    },
    AssumedRoleUser: { AssumedRoleId: sessionUserId(session), Arn: sessionArn(session) },
  };
}

function inlinePolicy(json: string | undefined): NamedPolicy[] {
  if (json === undefined) return [];
  const malformed = (message: string, hint: string): ServiceError =>
    new ServiceError("MalformedPolicyDocument", 400, message, { hint });
  let document: unknown;
  try {
    document = JSON.parse(json);
  } catch {
    throw malformed(
      "The policy is not in the valid JSON format.",
      "Give Policy as JSON.stringify(document).",
    );
  }
  const problem = findPolicyProblem(document, "identity");
  if (!problem) return [{ label: "its session policy", document: document as PolicyDocument }];
  throw malformed(
    "Syntax errors in policy.",
    `At ${["Policy", ...problem.path].join(".")}: ${problem.message}`,
  );
}
