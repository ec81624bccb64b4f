import type { Scope } from "@bento/core/testing";
import type * as Vitest from "vitest";
import { runTest } from "./run-test.js";

type Suite = Vitest.RunnerTestSuite;
type Run = () => Promise<void>;

/** Bento's calls wait on the server's heartbeat instead. */
const NO_TIMEOUT = 0;

/** The describe blocks whose bodies are running now, outermost first. */
export function blocksBeingDescribed({ TestRunner }: typeof Vitest): Suite[] {
  const blocks: Suite[] = [];
  for (let block = TestRunner.getCurrentSuite().suite; block; block = block.suite) blocks.unshift(block);
  return blocks;
}

/** Gives each block and each attempt at a test its own scope, outside all of the user's hooks. */
export function scopeTasks({ aroundAll, TestRunner }: typeof Vitest, file: Scope, endFile: Run): void {
  const scopes = new Map<Suite | undefined, Scope>([[undefined, file]]);
  const parentOf = (task: Vitest.RunnerTask): Scope => scopes.get(task.suite) ?? file;

  async function aroundBlock(run: Run, block: Suite): Promise<void> {
    const scope = await parentOf(block).open({
      kind: "describe",
      label: block.fullTestName ?? block.name,
      block,
    });
    scopes.set(block, scope);
    await scope.run(run).finally(() => scope.end());
  }

  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads this pattern for the fixtures to set up
  aroundAll(async (run, {}, suite) => {
    const hooks = TestRunner.getSuiteHooks(suite);
    // A hook added through the list skips Vitest's fixtures, so `auto` ones run inside the scope.
    // It takes its timeout from this hook.
    const untimed = <T extends object>(hook: T): T => Object.assign(hook, hooks.aroundAll[0]);
    const wrapBlocks = ({ tasks }: Suite): void => {
      for (const task of tasks) {
        if (task.type !== "suite") continue;
        TestRunner.getSuiteHooks(task).aroundAll.unshift(
          untimed((runBlock: Run) => aroundBlock(runBlock, task)),
        );
        wrapBlocks(task);
      }
    };
    wrapBlocks(suite);
    hooks.aroundEach.unshift(
      untimed((attempt: Run, { task }: Vitest.TestContext) => runTest(parentOf(task), task, attempt)),
    );
    await file.run(run).finally(endFile);
  }, NO_TIMEOUT);
}
