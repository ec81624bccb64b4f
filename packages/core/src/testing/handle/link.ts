import type { CommandInput, CommandName, CommandOutput } from "../../server/messages.js";

/** How the parts of the handle reach the engine, in whichever scope the caller is. */
export interface Link {
  /** Blocks until the engine answers. A refusal is thrown as a `BentoError`. */
  call<K extends CommandName>(name: K, input: CommandInput<K>): CommandOutput<K>;
  /**
   * The same without blocking. A `background` request does not keep the process alive, and one that
   * names a `scope` runs in exactly that one.
   */
  request<K extends CommandName>(
    name: K,
    input: CommandInput<K>,
    options?: { background?: boolean; scope?: string },
  ): Promise<CommandOutput<K>>;
  /** Runs `work` so that its calls, and under a runner its requests, carry `tag` as their scope. */
  runAs<T>(tag: string, work: () => T): T;
  /** The test's `Date.now()`, if it is faked. */
  fakedNow(): number | undefined;
}

const SUBJECT = Symbol.for("bento.subject");

/** What a matcher learns of `s3`, a bucket or an index. */
export interface Subject {
  readonly kind: "s3" | "bucket" | "index";
  readonly link: Link;
}

/** Marks a part of the handle for the matchers, out of sight of printers and equality checks. */
export function markSubject<T extends object>(target: T, subject: Subject): T {
  return Object.defineProperty(target, SUBJECT, { value: subject });
}

export function subjectOf(value: unknown): Subject | undefined {
  return (value as { [SUBJECT]?: Subject } | null | undefined)?.[SUBJECT];
}
