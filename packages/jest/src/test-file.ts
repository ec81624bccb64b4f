import { relative } from "node:path";
import { checkRunnerInternals, isPluginFile } from "@bento/core/internal/plugins";
import {
  BentoError,
  type BentoOptions,
  matchers,
  type S3Handle,
  type Scope,
  snapshotSerializer,
} from "@bento/core/testing";
import type { JestEnvironmentConfig } from "@jest/environment";
import type { JestExpect } from "@jest/expect";
import type { Circus } from "@jest/types";
import { type Scheduler, schedulerFor } from "./concurrent-tests.js";
import { findCircus } from "./find-environment.js";
import { Realm } from "./realm.js";
import { SANDBOX_BRIDGE, type SandboxBridge } from "./sandbox-bridge.js";
import { acquireSession } from "./sessions.js";

type Block = Circus.DescribeBlock;
type Test = Circus.TestEntry;
type SnapshotExpect = { addSnapshotSerializer(serializer: object): void };

/** Jest takes all but the first line of a stack with no frames for frames. It prints none of Node's own. */
const HIDDEN_FRAME = "\n    at node:internal/none:1:1";

/** Maps the events of one test file onto scopes. */
export class TestFile {
  readonly #realm: Realm;
  readonly #file: Scope;
  readonly #scopes = new Map<Block | Test, Scope>();
  /** Blocks whose own seeds and writes failed, which fails each test inside. */
  readonly #broken = new Map<Block, unknown>();
  readonly #functions = new WeakMap<object, Circus.TestFn>();
  readonly #release: () => Promise<void>;
  readonly #scheduler: Scheduler | undefined;
  /** The scope of each test's latest attempt. Jest 29 may start a concurrent one before or after its event. */
  readonly #attempts = new Map<Test, Promise<Scope>>();
  #state: Circus.State | undefined;
  #require: ((name: string) => unknown) | undefined;
  /** The latest to start of those that are not concurrent, which alone get `beforeEach` and `afterEach`. */
  #test: Test | undefined;

  constructor(config: JestEnvironmentConfig, options: BentoOptions, path: string, global: typeof globalThis) {
    const { session, giveBack } = acquireSession(config, options);
    const uninstall = session.install({
      global,
      require: (name) => this.#require?.(name),
      describing: () => (this.#state?.hasStarted === false ? blocksTo(this.#state.currentDescribeBlock) : []),
    });
    this.#release = () => {
      uninstall();
      return giveBack();
    };
    this.#realm = new Realm(global);
    const { testRunner } = config.projectConfig;
    this.#scheduler = schedulerFor(isPluginFile(testRunner) ? findCircus() : testRunner, async (test, body) =>
      (await this.#attemptOf(test)).run(body),
    );
    this.#file = session.openSync({ kind: "file", label: relative(config.projectConfig.rootDir, path) });

    let s3: S3Handle | undefined;
    const bridge: SandboxBridge = (createRequire) => {
      this.#require = createRequire(path);
      s3 ??= this.#realm.bringIn(session.s3);
      return { s3, BentoError };
    };
    Object.defineProperty(global, SANDBOX_BRIDGE, { value: bridge, configurable: true });
  }

  handle(event: Circus.Event, state: Circus.State): Promise<unknown> | undefined {
    this.#state = state;
    const held = this.#scheduler?.(event, state);
    return held ? held.then(() => this.#react(event, state)) : this.#react(event, state);
  }

  #react(event: Circus.Event, state: Circus.State): Promise<unknown> | undefined {
    switch (event.name) {
      case "setup":
        checkRunnerInternals("Jest", {
          "the setup event's runtimeGlobals": event.runtimeGlobals?.expect !== undefined,
          "state.currentDescribeBlock": Array.isArray(state.currentDescribeBlock?.children),
          "state.hasStarted": typeof state.hasStarted === "boolean",
        });
        (event.runtimeGlobals.expect as JestExpect).extend(this.#realm.bringIn(matchers));
        (event.runtimeGlobals.expect as SnapshotExpect).addSnapshotSerializer(snapshotSerializer);
        break;
      case "hook_start":
        return this.#startHook(event.hook);
      // Not "test_start", which skipped tests get too.
      case "test_started":
        return this.#startTest(event.test);
      case "test_fn_start":
        checkRunnerInternals("Jest", { "the test_started event": this.#attempts.has(event.test) });
        break;
      case "test_done":
        return this.#endTest(event.test);
      case "run_describe_finish":
        this.#broken.delete(event.describeBlock);
        return this.#take(event.describeBlock)?.end();
    }
    return undefined;
  }

  async end(): Promise<void> {
    await this.#file.end();
    await this.#release();
  }

  /** A block opens when something in it runs, so a skipped one costs nothing. */
  #scopeOf(block: Block): Scope {
    if (!block.parent) return this.#file;
    if (this.#broken.has(block)) throw this.#broken.get(block);
    let scope = this.#scopes.get(block);
    try {
      scope ??= this.#scopeOf(block.parent).openSync({ kind: "describe", label: titleOf(block), block });
    } catch (error) {
      this.#broken.set(block, error);
      throw error;
    }
    this.#scopes.set(block, scope);
    return scope;
  }

  /** Lets the event handlers of each scope finish before the next is forked from it. */
  async #settledScopeOf(block: Block): Promise<Scope> {
    for (const inner of blocksTo(block)) await this.#scopeOf(inner.parent as Block).settled();
    return this.#scopeOf(block);
  }

  async #startHook(hook: Circus.Hook): Promise<void> {
    const test = hook.type.endsWith("Each") ? this.#test : undefined;
    try {
      this.#runIn(hook, (test && this.#scopes.get(test)) ?? (await this.#settledScopeOf(hook.parent)));
    } catch {
      // Its block is broken, as the tests inside will report. Run now, it would write to the outer one.
      this.#replaceFunction(hook, () => () => undefined);
    }
  }

  async #startTest(test: Test): Promise<void> {
    if (!test.concurrent) this.#test = test;
    try {
      this.#runIn(test, await this.#attemptOf(test));
    } catch (error) {
      test.errors.push(error as Error);
    }
  }

  #attemptOf(test: Test): Promise<Scope> {
    const attempt = this.#attempts.get(test) ?? this.#openTest(test);
    this.#attempts.set(test, attempt);
    return attempt;
  }

  async #openTest(test: Test): Promise<Scope> {
    const parent = await this.#settledScopeOf(test.parent);
    await parent.settled();
    const scope = parent.openSync({ kind: "test", label: titleOf(test) });
    this.#scopes.set(test, scope);
    return scope;
  }

  async #endTest(test: Test): Promise<void> {
    this.#attempts.delete(test);
    const outcome = await this.#take(test)?.end({
      failed: test.errors.length > 0,
      errors: test.errors.flat(),
    });
    if (!outcome) return;
    test.errors.push(...outcome.errors);
    // Jest prints each error's stack, and has no other place for text that belongs to one test.
    if (outcome.report && test.errors.length > 0) {
      test.errors.push(Object.assign(new Error(outcome.report), { stack: outcome.report + HIDDEN_FRAME }));
    }
  }

  #take(owner: Block | Test): Scope | undefined {
    const scope = this.#scopes.get(owner);
    this.#scopes.delete(owner);
    return scope;
  }

  /** A proxy, since Jest reads the function's length and kind to learn how to call it. */
  #runIn(owner: Test | Circus.Hook, scope: Scope): void {
    this.#replaceFunction(
      owner,
      (fn) => new Proxy(fn, { apply: (_, self, args) => scope.run(() => Reflect.apply(fn, self, args)) }),
    );
  }

  #replaceFunction(owner: Test | Circus.Hook, replace: (original: Circus.TestFn) => Circus.TestFn): void {
    const original = this.#functions.get(owner) ?? (owner.fn as Circus.TestFn);
    this.#functions.set(owner, original);
    owner.fn = replace(original);
  }
}

/** Outermost first, without the file's own block. */
function blocksTo(block: Block): Block[] {
  return block.parent ? [...blocksTo(block.parent), block] : [];
}

function titleOf({ parent, name }: Block | Test): string {
  return [...(parent ? blocksTo(parent) : []).map((block) => block.name), name].join(" > ");
}
