import type { PolicyDocument } from "../api/options.js";
import type { UnreadGrant } from "../service/role.js";
import { Table } from "../store/table.js";

/** A placeholder for a value that a template does not give. It is an error only where the value is needed. */
export interface Unresolved {
  /** Names the resource and the property, and how to supply the value. */
  readonly unresolved: string;
}

export type TextValues = Readonly<Record<string, string | Unresolved>>;

export function isUnresolved(value: unknown): value is Unresolved {
  return typeof value === "object" && value !== null && "unresolved" in value;
}

export interface NamedResource {
  readonly logicalId: string;
  /** Such as `Library/Storage/Scans`: the construct path, else the stack's path and the logical id. */
  readonly path: string;
  /** On AWS. An index's is `vectorBucket/index`. */
  readonly name: string;
}

export interface StackFunction extends NamedResource {
  readonly roleArn: string | Unresolved;
  readonly env: TextValues | Unresolved;
}

export interface StackRole extends NamedResource {
  readonly arn: string;
  readonly tags: Readonly<Record<string, string>>;
  readonly trust?: PolicyDocument | Unresolved;
  readonly managedPolicyArns: readonly (string | Unresolved)[];
  /** In seconds. */
  readonly maxSessionDuration?: number;
  readonly boundaryArn?: string | Unresolved;
}

/** An inline or managed IAM policy. Its roles may be in other stacks. */
export interface StackPolicy {
  readonly label: string;
  /** For a managed policy. */
  readonly arn?: string;
  readonly roleNames: readonly string[];
  /** Unresolved if a statement that denies is, since leaving that out would allow too much. */
  readonly document: PolicyDocument | Unresolved;
  readonly unread: readonly UnreadGrant[];
}

export interface StackRecord {
  /** `AWS::StackName`. */
  readonly name: string;
  /** Such as `Library`, `Dev/Library` in a CDK stage, or `Library/Storage` for a nested stack. */
  readonly path: string;
  readonly isNested: boolean;
  readonly outputs: TextValues;
  /** The values of its outputs, by export name. */
  readonly exports: TextValues;
  /** The values of its AWS::SSM::Parameter resources, by name. */
  readonly ssmParameters: TextValues;
  readonly buckets: readonly NamedResource[];
  readonly indexes: readonly NamedResource[];
  readonly functions: readonly StackFunction[];
  readonly roles: readonly StackRole[];
  readonly policies: readonly StackPolicy[];
}

/** By path. */
export const stacks: Table<StackRecord> = new Table("stacks");
