// A call that belongs to no running test is in no test's log, and the app may swallow its error.
import type { Scope, ScopeLocal } from "../scopes.js";
import { printable } from "./describe-request.js";

const SHOWN = 10;

interface Unplaced {
  /** How often each failed, by its line. */
  calls: Map<string, number>;
  more: number;
  fixes: Set<string>;
}

const unplaced: ScopeLocal<Unplaced> = { create: () => ({ calls: new Map(), more: 0, fixes: new Set() }) };

const FIXES = {
  late:
    "A timer, queue or connection belongs to the test that started it. Start it at the top of the file or in a " +
    "beforeAll, or else await or stop it before that test ends.",
  ambiguous: "Make such calls from a test's own code, or do not run these tests concurrently.",
};

/** Tells each test that is running inside `scope`. `owner` is the finished test that the call belongs to, if any. */
export function noteUnplaced(scope: Scope, call: string, owner: string | undefined): void {
  for (const child of scope.children) noteUnplaced(child, call, owner);
  if (scope.description.kind !== "test") return;
  const noted = scope.local(unplaced);
  const line = `${call}, ${owner === undefined ? "of no test while several were running" : `of ${owner}`}`;
  if (noted.calls.has(line) || noted.calls.size < SHOWN)
    noted.calls.set(line, (noted.calls.get(line) ?? 0) + 1);
  else noted.more++;
  noted.fixes.add(owner === undefined ? FIXES.ambiguous : FIXES.late);
}

export function unplacedLines(scope: Scope): string[] {
  const { calls, more, fixes } = scope.local(unplaced);
  if (calls.size === 0) return [];
  return [
    "Calls that failed during this test, as they belong to no running test:",
    ...Array.from(calls, ([line, count]) => `  ${printable(line)}${count > 1 ? ` (${count} times)` : ""}`),
    ...(more > 0 ? [`  (${more} more)`] : []),
    ...Array.from(fixes, (fix) => `  Hint: ${fix}`),
  ];
}
