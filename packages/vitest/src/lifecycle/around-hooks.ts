// Vitest 4.1 and later.
import { checkRunnerInternals } from "@bento/core/internal/plugins";
import type * as Vitest from "vitest";
import { blocksIn } from "../task-scopes.js";
import { type Lifecycle, NO_TIMEOUT } from "./lifecycle.js";

type Run = () => Promise<void>;

export function withAroundHooks({ aroundAll, TestRunner }: typeof Vitest): Lifecycle {
  checkRunnerInternals("Vitest", {
    "TestRunner.getCurrentSuite": typeof TestRunner?.getCurrentSuite === "function",
    "TestRunner.getSuiteHooks": typeof TestRunner?.getSuiteHooks === "function",
  });
  return {
    currentBlock: () => TestRunner.getCurrentSuite().suite,
    scopeTasks(scopes, endFile) {
      // biome-ignore lint/correctness/noEmptyPattern: Vitest reads this pattern for the fixtures to set up
      aroundAll(async (runFile, {}, file) => {
        const hooks = TestRunner.getSuiteHooks(file);
        checkRunnerInternals("Vitest", {
          "a suite's lists of around hooks":
            hooks?.aroundAll?.length > 0 &&
            Array.isArray(hooks.aroundEach) &&
            hooks.aroundEach === TestRunner.getSuiteHooks(file).aroundEach,
        });
        // A hook added through the list skips Vitest's fixtures, so `auto` ones run inside the scope.
        // It takes its timeout from this hook.
        const untimed = <T extends object>(hook: T): T => Object.assign(hook, hooks.aroundAll[0]);
        for (const block of blocksIn(file)) {
          TestRunner.getSuiteHooks(block).aroundAll.unshift(
            untimed(async (run: Run) => {
              const scope = await scopes.openBlock(block);
              await scope.run(run).finally(() => scope.end());
            }),
          );
        }
        hooks.aroundEach.unshift(
          untimed(async (run: Run, { task }: Vitest.TestContext) => {
            const attempt = await scopes.openAttempt(task);
            await attempt.scope.run(run);
            const errors = await attempt.end();
            if (errors.length > 0) throw new AggregateError(errors);
          }),
        );
        await scopes.file.run(runFile).finally(endFile);
      }, NO_TIMEOUT);
    },
  };
}
