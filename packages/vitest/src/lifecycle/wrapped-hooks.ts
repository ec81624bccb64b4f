// Vitest 3.2 and 4.0, which have no aroundAll or aroundEach. Each hook and test function is wrapped instead.
import { createRequire } from "node:module";
import { checkRunnerInternals } from "@bento/core/internal/plugins";
import type { Scope } from "@bento/core/testing";
import type * as Vitest from "vitest";
import { type Attempt, blocksIn, type TaskScopes } from "../task-scopes.js";
import { type Lifecycle, NO_TIMEOUT } from "./lifecycle.js";

type Suite = Vitest.RunnerTestSuite;
type Test = Vitest.RunnerTestCase;
type Hook = (context: Vitest.TestContext) => unknown;
type Hooks = Record<"beforeAll" | "afterAll" | "beforeEach" | "afterEach", Hook[]>;

/** The module "vitest/suite". */
interface SuiteModule {
  getCurrentSuite(): { suite?: Suite };
  getHooks(suite: Suite): Hooks;
  getFn(test: Test): Hook | undefined;
  setFn(test: Test, fn: Hook): void;
}

/** `load` is the `import` of Vitest's module runner. In the vm pools of Vitest 4.0 it needs a path. */
export function loadSuiteModule(load: (name: string) => Promise<unknown>): Promise<SuiteModule> {
  const name = "vitest/suite";
  const byPath = (): Promise<unknown> =>
    load(
      createRequire(import.meta.url)
        .resolve(name)
        .replaceAll("\\", "/"),
    );
  return load(name).catch(byPath) as Promise<SuiteModule>;
}

export function withWrappedHooks({ beforeAll }: typeof Vitest, api: SuiteModule): Lifecycle {
  const needed = ["getCurrentSuite", "getHooks", "getFn", "setFn"] as const;
  checkRunnerInternals(
    "Vitest",
    Object.fromEntries(needed.map((name) => [`${name} in vitest/suite`, typeof api[name] === "function"])),
  );
  return {
    currentBlock: () => api.getCurrentSuite().suite,
    // No hook runs after a file's last teardown, so the file ends with its process or as the next one starts.
    scopeTasks(scopes) {
      beforeAll((file: unknown) => new FileWrapper(api, scopes).wrap(file as Suite), NO_TIMEOUT);
    },
  };
}

class FileWrapper {
  // Promises, since under `sequence.hooks: "parallel"` a hook starts before its scope is open.
  readonly #blocks = new Map<Suite, Promise<Scope>>();
  readonly #attempts = new WeakMap<object, Promise<Attempt>>();

  constructor(
    private readonly api: SuiteModule,
    private readonly scopes: TaskScopes,
  ) {}

  /** Called from the file's first beforeAll, so that hook must keep its place in the list. */
  wrap(file: Suite): void {
    this.#wrapSuite(file, async () => this.scopes.file);
    const { beforeEach, afterAll } = this.api.getHooks(file);
    beforeEach.unshift(({ task }) => this.#startAttempt(task as Test));
    afterAll.push(() => this.#endFinishedBlocks());

    for (const block of blocksIn(file)) {
      this.#wrapSuite(block, () => this.#blocks.get(block));
      this.api.getHooks(block).beforeAll.unshift(async () => {
        const opening = this.#endFinishedBlocks().then(() => this.scopes.openBlock(block));
        this.#blocks.set(block, opening);
        await opening;
      });
    }
  }

  #wrapSuite(suite: Suite, scopeOfSuite: () => Promise<Scope> | undefined): void {
    const hooks = this.api.getHooks(suite);
    const ofSuite = (): Promise<Scope | undefined> => this.#endFinishedBlocks().then(scopeOfSuite);
    const ofTest = async (test: object): Promise<Scope | undefined> =>
      (await this.#attempts.get(test))?.scope;
    for (const name of ["beforeAll", "afterAll", "beforeEach", "afterEach"] as const) {
      const scopeOf = name.endsWith("All") ? ofSuite : ({ task }: Vitest.TestContext) => ofTest(task);
      // In place, since Vitest is going through the file's beforeAll hooks now.
      hooks[name].splice(0, hooks[name].length, ...hooks[name].map((hook) => inScope(hook, scopeOf)));
    }
    for (const test of suite.tasks.filter((task) => task.type === "test")) {
      const fn = this.api.getFn(test);
      if (!fn) continue;
      this.api.setFn(
        test,
        inScope(fn, () => ofTest(test)),
      );
    }
  }

  /** A hook that throws skips those after it, so no hook can be relied on to end a block. */
  async #endFinishedBlocks(): Promise<void> {
    for (const [block, opening] of this.#blocks) {
      if (block.result?.duration === undefined) continue;
      await opening.then((scope) => scope.end(), ignore);
      this.#blocks.delete(block);
    }
  }

  async #startAttempt(test: Test): Promise<void> {
    const opening = this.#endFinishedBlocks().then(() => this.scopes.openAttempt(test));
    this.#attempts.set(test, opening);
    endAfterHandlers(test, opening);
    await opening;
  }
}

/** Vitest runs a test's onTestFinished handlers last to first, and then its onTestFailed handlers. */
function endAfterHandlers(test: Test, opening: Promise<Attempt>): void {
  const scoped = (handler: Hook): Hook => inScope(handler, async () => (await opening).scope);
  const end = async (): Promise<void> => {
    const errors = await opening.then((attempt) => attempt.end(), ignore);
    // Vitest reports each error of a list.
    if (errors?.length) throw errors;
  };
  let failureHandlers = 0;
  const onFailed = mappingList([], (handler) => {
    failureHandlers++;
    return async (context) => {
      try {
        await scoped(handler)(context);
      } finally {
        if (--failureHandlers === 0) await end();
      }
    };
  });
  const last: Hook = () => (test.result?.state === "fail" && failureHandlers > 0 ? undefined : end());
  Object.assign(test, { onFailed, onFinished: mappingList([last], scoped) });
}

/** A list that passes whatever is pushed onto it through `map`. */
function mappingList(list: Hook[], map: (hook: Hook) => Hook): Hook[] {
  return Object.assign(list, { push: (hook: Hook) => Array.prototype.push.call(list, map(hook)) });
}

/** The hook, and the cleanup function that it may return, run in the scope. */
function inScope(hook: Hook, scopeOf: (context: Vitest.TestContext) => Promise<Scope | undefined>): Hook {
  const wrapper: Hook = async (...args) => {
    // Bento's own hook has reported a scope that failed to open. Run now, this would write to the outer one.
    const scope = await scopeOf(args[0]).catch(ignore);
    const result = await scope?.run(() => hook(...args));
    return typeof result === "function" ? inScope(result as Hook, () => scopeOf(args[0])) : result;
  };
  // Vitest keeps a hook's timeout on the function.
  return Object.assign(wrapper, hook);
}

function ignore(): undefined {
  return undefined;
}
