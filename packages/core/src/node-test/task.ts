import { AsyncLocalStorage } from "node:async_hooks";
import type { Outcome, Scope } from "@bento/core/testing";

type After = (hook: () => Promise<void>, options: typeof UNTIMED) => unknown;

/** Bento's calls wait on the server's heartbeat instead. */
export const UNTIMED: { timeout: number } = { timeout: Number.POSITIVE_INFINITY };

/** The task whose function is running, and so the parent of whatever is declared now. */
export const currentTask: AsyncLocalStorage<Task> = new AsyncLocalStorage();

/** The describe blocks whose bodies are running now, outermost first. */
export function blocksBeingDescribed(): Task[] {
  const blocks: Task[] = [];
  const inner = currentTask.getStore();
  if (!inner?.isBeingDescribed) return blocks;
  for (let block: Task | undefined = inner; block?.kind === "describe"; block = block.parent)
    blocks.unshift(block);
  return blocks;
}

/** The file, a describe block or one run of a test, with its scope. */
export class Task {
  isBeingDescribed = false;
  /** Whether the tasks inside may run at once. */
  concurrent: boolean;
  /** Unset until it has opened, and if that failed. */
  scope: Scope | undefined;
  readonly #openChildren = new Set<Task>();
  #isEnding = false;
  #lastHook: unknown;
  #end: () => unknown = () => undefined;

  /** `title` is what Node calls `fullName`. */
  constructor(
    readonly kind: "file" | "describe" | "test",
    readonly title: string,
    readonly parent?: Task,
  ) {
    this.concurrent = parent?.concurrent ?? false;
  }

  static forFile(scope: Scope): Task {
    return Object.assign(new Task("file", ""), { scope });
  }

  titleOfChild(name: string): string {
    return this.parent ? `${this.title} > ${name}` : name;
  }

  /** The innermost open task that a test of this title can be in. Node tells a hook no more than that. */
  findParentOf(title: string, name: string): Task {
    const open = this.#openTasks().reverse();
    return (
      open.find((task) => task.titleOfChild(name) === title) ??
      // The test is in a block that was declared with Node's own `describe`.
      open.find((task) => title.startsWith(task.titleOfChild(""))) ??
      this
    );
  }

  async open(): Promise<void> {
    const parent = this.parent as Task;
    const { kind } = this;
    if (!parent.concurrent) await parent.#endLeftovers();
    this.scope = await parent.scope?.open({
      kind,
      label: this.title,
      block: kind === "describe" ? this : undefined,
    });
    parent.#openChildren.add(this);
  }

  async end(result?: Parameters<Scope["end"]>[0]): Promise<Outcome> {
    if (this.parent) this.parent.#openChildren.delete(this);
    return (await this.scope?.end(result)) ?? { errors: [] };
  }

  /** Has `end` run after the `after` hooks declared so far. Call it again after each new one. */
  scheduleEnd(after: After, end: () => unknown = this.#end): void {
    this.#end = end;
    const hook = async (): Promise<void> => {
      this.#isEnding = true;
      await this.#endLeftovers();
      if (this.#lastHook === hook) await end();
    };
    this.#lastHook = hook;
    after(hook, UNTIMED);
  }

  /** A proxy, since Node reads a function's name, and its length to learn whether it takes a callback. */
  static bind<F extends (...args: never[]) => unknown>(
    fn: F,
    taskOf: (context: never) => Task | undefined,
  ): F {
    return new Proxy(fn, {
      apply(_, self, args) {
        const task = taskOf(args[0] as never);
        // Bento's own hook has reported why there is no scope. Run now, this would write to the outer one.
        if (!task?.scope) return fn.length > 1 ? args[1]?.() : undefined;
        return task.scope.run(() => currentTask.run(task, () => Reflect.apply(fn, self, args)));
      },
    });
  }

  /** An `after` hook that fails skips those behind it, the one that ends its task among them. */
  async #endLeftovers(): Promise<void> {
    for (const child of this.#openChildren) if (child.#isEnding) await child.end();
  }

  #openTasks(): Task[] {
    return [this, ...[...this.#openChildren].flatMap((child) => child.#openTasks())];
  }
}
