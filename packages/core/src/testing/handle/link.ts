import type { AsyncCommands, BlockingCommands } from "../../rpc/command-methods.js";

/** How the parts of the handle reach the engine, in whichever scope the caller is. */
export interface Link {
  /** Blocks until the engine answers. Its error is thrown as a `BentoError`. */
  readonly call: BlockingCommands;
  /** The same without blocking. */
  readonly request: AsyncCommands;
  /** Runs `work` so that its calls, and under a runner its requests, belong to `scope`. */
  runAs<T>(scope: string, work: () => T): T;
  /** The test's `Date.now()`, if it is faked. */
  fakedNow(): number | undefined;
  /** Runs `check` when the running test ends. False outside a test. */
  atEndOfTest(check: EndCheck): boolean;
}

/** Returns an error to fail the test with, if there is one. */
export type EndCheck = (test: { failed: boolean }) => Error | undefined;

const SUBJECT = Symbol.for("bento.subject");

/** What a matcher learns of `s3`, a bucket or an index. */
export interface Subject {
  readonly kind: "s3" | "bucket" | "index";
  readonly link: Link;
}

/** Marks a part of the handle for the matchers, hidden from printers and equality checks. */
export function markSubject<T extends object>(target: T, subject: Subject): T {
  return Object.defineProperty(target, SUBJECT, { value: subject });
}

export function subjectOf(value: unknown): Subject | undefined {
  return (value as { [SUBJECT]?: Subject } | null | undefined)?.[SUBJECT];
}
