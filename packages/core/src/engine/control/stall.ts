import { LONGEST_TIMER } from "../../api/checks/duration.js";
import type { Scope, ScopeLocal } from "../scopes.js";

const stalled: ScopeLocal<Set<() => void>> = {
  create: () => new Set(),
  dispose(requests) {
    for (const resume of requests) resume();
  },
};

/** Holds a request for some milliseconds or until a promise settles, but never past the end of its scope. */
export function stall(scope: Scope, until: number | Promise<void>): Promise<void> {
  if (!scope.isOpen) return Promise.resolve();
  const requests = scope.local(stalled);
  return new Promise((resolve) => {
    const resume = (): void => {
      clearTimeout(timer);
      requests.delete(resume);
      resolve();
    };
    const timer = typeof until === "number" ? setTimeout(resume, Math.min(until, LONGEST_TIMER)) : undefined;
    if (typeof until !== "number") void until.then(resume);
    requests.add(resume);
  });
}
