import type { Bucket } from "./buckets.js";
import type { Removable } from "./controls.js";
import type { Index } from "./indexes.js";
import type { PolicyDocument } from "./options.js";

/**
 * A CloudFormation or SAM template, or a CDK cloud assembly, and the values that a deployment would give it.
 *
 * @example
 * seed({ stacks: ["cdk.out", { from: "template.yaml", parameters: { Stage: "test" } }] });
 */
export interface StackSource {
  /** A template file, or the folder of a cloud assembly. */
  from?: string;
  /** In place of `from`: the template as an object. */
  template?: object;
  /** The stack's name, for a template. Default: made from the file's path. */
  name?: string;
  /** For a cloud assembly: the stacks or stages to load. Default: all. */
  only?: string | string[];
  parameters?: Record<string, string | number | boolean | (string | number)[]>;
  /** The exports of stacks that are not seeded, by export name. */
  imports?: Record<string, string>;
  /** What only AWS knows: `Database.Endpoint.Address`, a logical id for its `Ref`, or `{{resolve:...}}`. */
  values?: Record<string, string>;
}

/**
 * A seeded stack. Resources are named by logical id or by CDK construct path.
 *
 * @example
 * const stack = s3.stack();
 * stack.bucket("Scans").write("a.txt", "Hello");
 */
export interface Stack {
  readonly name: string;
  /** An output that cannot be resolved throws when it is read. */
  readonly outputs: Record<string, string>;
  bucket(id: string): Bucket;
  index(id: string): Index;
  /** A function's environment variables. One that cannot be resolved throws when it is read. */
  env(id: string): Record<string, string>;
}

export interface StackMembers {
  /** The name may be left out if only one stack is seeded. */
  stack(name?: string): Stack;
  /**
   * Limits the app's requests to what a role may do, until the test or block ends. It takes a function
   * or a role of a seeded stack, or a policy. The handle's own reads and writes are never limited.
   *
   * @example
   * s3.actAs("Reader");
   */
  actAs(who: string | PolicyDocument): Removable;
}
