import * as nodeTest from "node:test";
import type { BentoError } from "@bento/core/testing";
import { bentoError } from "../api/bento-error.js";
import { checkRunnerInternals } from "../testing/runner-internals.js";
import { callFromCallerOf } from "./call-site.js";
import { currentTask, Task, UNTIMED } from "./task.js";

// biome-ignore lint/suspicious/noExplicitAny: these stand for each of Node's overloads
type Callable = (...args: any[]) => unknown;
type Context = nodeTest.TestContext & { passed?: boolean; error?: Error | null };

const HOOKS = ["before", "after", "beforeEach", "afterEach"] as const;
const VARIANTS = ["skip", "todo", "only", "expectFailure"];

/** Wraps the functions of `node:test`, so that what they declare runs in its own scope. */
export class Declarations {
  readonly #tests = new WeakMap<object, Task>();

  constructor(private readonly file: Task) {
    // The file's first hook, and so the first of every test, even one declared with Node's own `test`.
    nodeTest.beforeEach((context) => this.#startTest(context as Context), UNTIMED);
    file.scheduleEnd(nodeTest.after);
  }

  test<T extends Callable>(declare: T, parentOfAll?: Task): T {
    return withVariants(declare, (args) => {
      const parent = parentOfAll ?? this.#current;
      return mapFunction(args, (fn) =>
        Task.bind(fn, (context: Context) => {
          const task = this.#tests.get(context);
          if (task?.parent !== parent) throw misplaced(context.fullName);
          task.concurrent = isConcurrent(args) ?? task.concurrent;
          return task;
        }),
      );
    });
  }

  describe<T extends Callable>(declare: T): T {
    return withVariants(declare, (args) => {
      const parent = this.#current;
      return mapFunction(
        args,
        (body) =>
          new Proxy(body, {
            apply: (_, self, [context]) => {
              const block = new Task("describe", parent.titleOfChild(context.name), parent);
              block.concurrent = isConcurrent(args) ?? block.concurrent;
              return describeBlock(block, () => body.call(self, context));
            },
          }),
      );
    });
  }

  hook<T extends Callable>(name: (typeof HOOKS)[number], declare: T, ownerOfAll?: Task): T {
    const wrapper = (...args: unknown[]): unknown => {
      const owner = ownerOfAll ?? this.#current;
      const taskOf = (context: object): Task | undefined =>
        name.endsWith("Each") ? this.#tests.get(context) : owner;
      const declared = callFromCallerOf(
        wrapper,
        declare,
        mapFunction(args, (fn) => Task.bind(fn, taskOf)),
      );
      if (name === "after") owner.scheduleEnd(declare);
      return declared;
    };
    return wrapper as T;
  }

  get #current(): Task {
    return currentTask.getStore() ?? this.file;
  }

  async #startTest(context: Context): Promise<void> {
    checkRunnerInternals("Node", {
      "context.fullName": typeof context.fullName === "string",
      "context.passed": typeof context.passed === "boolean",
    });
    const { fullName, name } = context;
    const task = new Task("test", fullName, this.file.findParentOf(fullName, name));
    this.#tests.set(context, task);
    await task.open();

    task.scheduleEnd(context.after.bind(context), () => endTest(task, context));
    const hooks = HOOKS.map((hook) => [hook, this.hook(hook, context[hook].bind(context), task)]);
    Object.assign(context, Object.fromEntries(hooks), { test: this.test(context.test.bind(context), task) });
  }
}

/** Runs a block's body, between the hooks that open and end its scope. */
function describeBlock(block: Task, body: () => unknown): unknown {
  nodeTest.before(() => block.open(), UNTIMED);
  block.scheduleEnd(nodeTest.after, () => block.end());
  const done = (): void => {
    block.isBeingDescribed = false;
  };
  block.isBeingDescribed = true;
  let result: unknown;
  try {
    result = currentTask.run(block, body);
    return result instanceof Promise ? result.finally(done) : result;
  } finally {
    if (!(result instanceof Promise)) done();
  }
}

async function endTest(task: Task, context: Context): Promise<void> {
  const failed = !context.passed;
  const { errors, report } = await task.end({ failed, errors: failed ? [context.error?.cause] : [] });
  // Node keeps only a test's first error.
  const notes = [...errors.slice(failed ? 0 : 1).map(({ message }) => message), report ?? ""];
  for (const line of notes.join("\n").split("\n")) if (line) context.diagnostic(line);
  if (errors[0]) throw errors[0];
}

/** Wraps `declare`, and its `.skip`, `.todo` and `.only`, so that `mapArguments` sees what each is given. */
function withVariants<T extends Callable>(declare: T, mapArguments: (args: unknown[]) => unknown[]): T {
  const wrap = (target: Callable): Callable => {
    const wrapper = (...args: unknown[]): unknown => callFromCallerOf(wrapper, target, mapArguments(args));
    return wrapper;
  };
  const variants = VARIANTS.filter((name) => name in declare).map((name) => [
    name,
    wrap(Reflect.get(declare, name) as Callable),
  ]);
  return Object.assign(Object.setPrototypeOf(wrap(declare), declare), Object.fromEntries(variants));
}

/** The name and the options are both optional, so the function can be anywhere. */
function mapFunction(args: unknown[], map: (fn: Callable) => Callable): unknown[] {
  return args.map((arg) => (typeof arg === "function" ? map(arg as Callable) : arg));
}

function isConcurrent(args: unknown[]): boolean | undefined {
  const options = args.find((arg) => typeof arg === "object") as nodeTest.TestOptions | undefined;
  const concurrency = options?.concurrency ?? undefined;
  return concurrency === undefined ? undefined : concurrency !== false && concurrency !== 1;
}

function misplaced(title: string): BentoError {
  return bentoError(
    "BadSetUp",
    `Bento cannot tell which block the test "${title}" is in.\n` +
      'Import `describe` from "@bento/core/node-test" throughout, and give blocks that run at once different names.',
  );
}
