// All that differs between the versions of Jest.
//
// Before 30.2, Jest starts every concurrent test of a file at once, ahead of the beforeAll hooks of the
// blocks that they are in. A test that started then would miss its block's baseline, so it is held back.
import { createRequire } from "node:module";
import type { Circus } from "@jest/types";

type Test = Circus.TestEntry;
type Block = Circus.DescribeBlock;

/** Sees each event before the scopes do. Jest waits for a promise that it returns. */
export type Scheduler = (event: Circus.Event, state: Circus.State) => Promise<void> | undefined;

/** Opens a test's scope, and runs `body` in it. */
type RunInScope = (test: Test, body: () => unknown) => Promise<unknown>;

/** `testRunner` is the path of jest-circus, or of a runner built on it. */
export function schedulerFor(testRunner: string, runInScope: RunInScope): Scheduler | undefined {
  const [major, minor = 0] = circusVersion(testRunner)?.split(".").map(Number) ?? [];
  if (major === 29) return holdingFunctions(runInScope);
  return major === 30 && minor < 2 ? holdingEvents() : undefined;
}

function circusVersion(testRunner: string): string | undefined {
  try {
    return createRequire(testRunner)("jest-circus/package.json").version;
  } catch {
    return undefined;
  }
}

/**
 * Jest 29 calls the functions with no event, and sends each test's events later, in the file's order.
 * Neighbouring concurrent tests go ahead together when the first of them has its turn.
 */
function holdingFunctions(runInScope: RunInScope): Scheduler {
  const held = new Map<Test, () => void>();
  return (event, state) => {
    if (event.name === "run_start") {
      const slots = takeOverLimit(state);
      for (const test of concurrentTestsIn(state.rootDescribeBlock)) {
        const body = test.fn as () => unknown;
        test.fn = async () => {
          await new Promise<void>((release) => held.set(test, release));
          await slots.take();
          await runInScope(test, body).finally(slots.giveBack);
        };
      }
    }
    if (event.name === "test_fn_start" && event.test.errors.length === 0) {
      const { children } = event.test.parent;
      for (const next of children.slice(children.indexOf(event.test))) {
        if (next.type !== "test" || !next.concurrent) break;
        held.get(next)?.();
      }
    }
    return undefined;
  };
}

/** Jest 30.0 and 30.1 send a test's events as they start it, so it can wait there for its block. */
function holdingEvents(): Scheduler {
  const ready = new Set<Block>();
  const held = new Map<Block, (() => void)[]>();
  let slots: Slots;

  function release(block: Block): void {
    ready.add(block);
    for (const resume of held.get(block) ?? []) resume();
  }

  async function waitForTurn(test: Test): Promise<void> {
    const block = test.parent;
    if (!ready.has(block)) {
      await new Promise<void>((resume) => held.set(block, [...(held.get(block) ?? []), resume]));
    }
    await slots.take();
    test.startedAt = Date.now();
  }

  const lastSetUp = (block: Block): unknown => block.hooks.filter(({ type }) => type === "beforeAll").at(-1);

  return (event, state) => {
    switch (event.name) {
      case "run_start":
        slots = takeOverLimit(state);
        break;
      case "run_describe_start":
        if (!lastSetUp(event.describeBlock)) release(event.describeBlock);
        break;
      case "hook_success":
      case "hook_failure":
        if (event.hook === lastSetUp(event.hook.parent)) release(event.hook.parent);
        break;
      case "test_started":
        return event.test.concurrent ? waitForTurn(event.test) : undefined;
      case "test_done":
        if (event.test.concurrent) slots.giveBack();
    }
    return undefined;
  };
}

function concurrentTestsIn({ children }: Block): Test[] {
  return children.flatMap((child) => {
    if (child.type === "describeBlock") return concurrentTestsIn(child);
    return child.concurrent ? [child] : [];
  });
}

interface Slots {
  take(): Promise<void>;
  giveBack(): void;
}

/** Held tests must not count toward `maxConcurrency`: under --randomize they could take every slot. */
function takeOverLimit(state: Circus.State): Slots {
  let free = state.maxConcurrency;
  state.maxConcurrency = Number.POSITIVE_INFINITY;
  const waiting: (() => void)[] = [];
  return {
    async take(): Promise<void> {
      if (free-- <= 0) await new Promise<void>((resume) => waiting.push(resume));
    },
    giveBack(): void {
      free++;
      waiting.shift()?.();
    },
  };
}
