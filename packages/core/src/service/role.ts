import type { PolicyDocument } from "../api/options.js";

export interface NamedPolicy {
  /** How a hint names it, such as `the policy "ReadScans"`. */
  readonly label: string;
  readonly document: PolicyDocument;
}

/** An IAM role that a request is made under: through `actAs`, or with credentials from STS. */
export interface RoleSession {
  /** How a hint names it, such as `the role "ReaderRole"`. */
  readonly label: string;
  readonly roleArn: string;
  readonly sessionName: string;
  /** Unset for a role that no stack defines, which may do everything. */
  readonly policies?: readonly NamedPolicy[];
  readonly boundary?: NamedPolicy;
  /** From AssumeRole. The session may do only what both these and `policies` allow. */
  readonly sessionPolicies?: readonly NamedPolicy[];
  /** The role's tags, overridden by the session's. */
  readonly tags: Readonly<Record<string, string>>;
  /** In lower case: the tags that pass on to a role that this session assumes. */
  readonly transitiveTagKeys?: readonly string[];
  /** More condition keys, such as the claims of a web identity token. */
  readonly conditions?: Readonly<Record<string, string | readonly string[]>>;
  /** Permissions that Bento could not read. Each is a few sentences for the hint of a denial. */
  readonly unread?: readonly UnreadGrant[];
}

export interface UnreadGrant {
  /** The actions that it might allow, as patterns. */
  readonly actions: readonly string[];
  readonly reason: string;
}

/** Credentials from STS. */
export interface TemporaryKey {
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  readonly sessionToken: string;
  /** By the server's clock, in epoch milliseconds. */
  readonly expiresAt: number;
  readonly role: RoleSession;
}
