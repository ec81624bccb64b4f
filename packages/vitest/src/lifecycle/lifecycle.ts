import type * as Vitest from "vitest";
import type { TaskScopes } from "../task-scopes.js";

/** Bento's calls wait on the server's heartbeat instead. */
export const NO_TIMEOUT = 0;

/** All that differs between the versions of Vitest. */
export interface Lifecycle {
  /** The describe block whose body is running now. */
  currentBlock(): Vitest.RunnerTestSuite | undefined;
  /** Runs each block and each attempt at a test in its own scope, with all of the user's hooks. */
  scopeTasks(scopes: TaskScopes, endFile: () => Promise<void>): void;
}
