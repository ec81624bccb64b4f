import { randomBytes } from "node:crypto";
import { bentoError } from "../../api/bento-error.js";
import type { Credential, PolicyDocument } from "../../api/options.js";
import { findPolicyProblem } from "../../iam/validate.js";
import { didYouMean } from "../../support/suggest.js";
import { type AccessKeyRecord, accessKeys } from "../access-keys.js";
import { users } from "../users.js";
import type { CommandTable } from "./command.js";

const BASE32 = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";

export type KeySummary = Omit<AccessKeyRecord, "secretAccessKey">;

export const keyCommands = {
  "key.create": (
    { store },
    { user, readOnly, policy }: { user?: string; readOnly?: boolean; policy?: PolicyDocument } = {},
  ): AccessKeyRecord => {
    if (user !== undefined && !users.get(store, user)) {
      const names = Array.from(users.entries(store), ([name]) => name);
      throw bentoError(
        "NameNotFound",
        `There is no user "${user}".${didYouMean(user, names)}\nMake one with "bento user create".`,
      );
    }
    const problem = policy === undefined ? undefined : findPolicyProblem(policy, "identity");
    if (problem) throw bentoError("BadArgument", `The key's policy is not valid: ${problem.message}`);
    const key = { ...newCredential(), user, createdAt: Date.now(), readOnly: readOnly === true, policy };
    accessKeys.set(store, key.accessKeyId, key);
    return key;
  },

  /** Oldest first, revoked keys included. */
  "key.list": ({ store }, _: undefined): KeySummary[] =>
    Array.from(accessKeys.entries(store), ([, key]) => summaryOf(key)).sort(
      (a, b) => a.createdAt - b.createdAt,
    ),

  "key.revoke": ({ store, options }, { accessKeyId }: { accessKeyId: string }): KeySummary => {
    const key = accessKeys.get(store, accessKeyId);
    if (!key) {
      throw bentoError(
        "NameNotFound",
        options.credentials?.some((configured) => configured.accessKeyId === accessKeyId)
          ? `The key ${accessKeyId} comes from the "credentials" option. Remove it there and restart the server.`
          : `There is no access key "${accessKeyId}". "bento key list" shows those that exist.`,
      );
    }
    const revoked = { ...key, revokedAt: key.revokedAt ?? Date.now() };
    accessKeys.set(store, accessKeyId, revoked);
    return summaryOf(revoked);
  },
} satisfies CommandTable;

/** As long as AWS's, but without its prefix, which secret scanners would report. */
function newCredential(): Credential {
  return {
    accessKeyId: `BENTO${Array.from(randomBytes(15), (byte) => BASE32[byte % 32]).join("")}`,
    secretAccessKey: randomBytes(20).toString("hex"),
  };
}

function summaryOf({ secretAccessKey: _, ...summary }: AccessKeyRecord): KeySummary {
  return summary;
}
