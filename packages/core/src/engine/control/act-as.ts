import { bentoError } from "../../api/bento-error.js";
import type { PolicyDocument } from "../../api/options.js";
import { findPolicyProblem } from "../../iam/validate.js";
import type { Caller, Context } from "../../service/context.js";
import type { RoleSession } from "../../service/role.js";
import type { WireRequest } from "../../service/wire.js";
import { findActor, sessionOf } from "../../stacks/roles.js";
import type { Store } from "../../store/store.js";
import { Table } from "../../store/table.js";

/** Marks a URL that the handle presigned. The signature covers it. */
export const HANDLE_PARAMETER = "x-bento-handle";

interface Acting {
  /** Chosen by the handle, since a call in a describe body is made again when its block starts. */
  readonly id: string;
  /** The scope that asked for it. Under `reset: file` its store outlives it. */
  readonly scope: { readonly isOpen: boolean };
  readonly role: RoleSession;
}

/** One record, with the calls of `s3.actAs` in their order. */
const acting: Table<readonly Acting[]> = new Table("actAs", { transient: true });

function openCalls(store: Store): Acting[] {
  return (acting.get(store, "") ?? []).filter(({ scope }) => scope.isOpen);
}

export function startActing(store: Store, call: Acting): void {
  acting.set(store, "", [...openCalls(store), call]);
}

export function stopActing(store: Store, id: string): void {
  const others = openCalls(store).filter((call) => call.id !== id);
  acting.set(store, "", others);
}

/** The role that `who` names, and warnings about limits that cannot be applied. */
export function roleFor(
  { store, options, accountId }: Context,
  who: string | PolicyDocument,
): { session: RoleSession; warnings: string[] } {
  if (!options.auth) {
    throw bentoError(
      "BadOption",
      'actAs has no effect with auth: false, which checks no permission.\nRemove "auth".',
    );
  }
  if (typeof who === "string") {
    const { role, fn } = findActor(store, who);
    const { session, warnings } = sessionOf(store, role, fn?.name ?? "bento");
    const label = fn ? `${session.label} of the function "${fn.path}"` : session.label;
    return { session: { ...session, label }, warnings };
  }
  const problem = findPolicyProblem(who, "identity");
  if (problem) {
    throw bentoError(
      "BadArgument",
      `actAs cannot use this policy. At ${["policy", ...problem.path].join(".")}: ${problem.message}\n` +
        "Give it an IAM policy document, or the name of a function or a role in a seeded stack.",
    );
  }
  const session = {
    label: "the role that actAs was given",
    roleArn: `arn:aws:iam::${accountId}:role/bento`,
    sessionName: "bento",
    policies: [{ label: "its policy", document: who }],
    tags: {},
  };
  return { session, warnings: [] };
}

/** Gives a signed request the role that `actAs` names, unless its credentials came from STS. */
export function withActingRole(context: Context, caller: Caller, request?: WireRequest): Caller {
  if (caller.kind !== "key" || caller.role) return caller;
  const { store, options } = context;
  const called = acting.get(store, "")?.findLast(({ scope }) => scope.isOpen)?.role;
  if ((!called && options.actAs === undefined) || (request && isExempt(request))) return caller;
  // The option is looked up each time, since a test may have seeded its stack again.
  return { ...caller, role: called ?? roleFor(context, options.actAs as string | PolicyDocument).session };
}

/** The handle's URLs, and calls to OpenAI's API, which IAM does not cover. */
function isExempt({ query, path, headers }: WireRequest): boolean {
  if (query.has(HANDLE_PARAMETER)) return true;
  return path.startsWith("/v1/") && !headers.authorization?.startsWith("AWS") && query.size === 0;
}
