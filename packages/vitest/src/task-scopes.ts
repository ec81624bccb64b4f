import type { Scope } from "@bento/core/testing";
import type { RunnerTask, RunnerTestCase, RunnerTestSuite } from "vitest";

/** One try at a test, with its hooks. */
export interface Attempt {
  scope: Scope;
  /** Adds Bento's report to the attempt's error, and returns the errors that must fail it. */
  end(): Promise<Error[]>;
}

/** The scopes of one test file's blocks and tests. */
export class TaskScopes {
  readonly #blocks = new Map<RunnerTestSuite | undefined, Scope>();

  constructor(readonly file: Scope) {}

  async openBlock(block: RunnerTestSuite): Promise<Scope> {
    const scope = await this.#parentOf(block).open({ kind: "describe", label: titleOf(block), block });
    this.#blocks.set(block, scope);
    return scope;
  }

  async openAttempt(test: Readonly<RunnerTestCase>): Promise<Attempt> {
    const earlier = test.result?.errors?.length ?? 0;
    const scope = await this.#parentOf(test).open({ kind: "test", label: titleOf(test) });
    return {
      scope,
      async end(): Promise<Error[]> {
        const own = test.result?.errors?.slice(earlier) ?? [];
        const { errors, report } = await scope.end({ failed: own.length > 0 && !test.fails, errors: own });
        const shown = own[0] ?? errors[0];
        if (report && shown) append(shown, report);
        return errors;
      },
    };
  }

  #parentOf(task: Readonly<RunnerTask>): Scope {
    return this.#blocks.get(task.suite) ?? this.file;
  }
}

/** Every describe block below `suite`, outer ones first. */
export function blocksIn(suite: Readonly<RunnerTestSuite>): RunnerTestSuite[] {
  return suite.tasks.flatMap((task) => (task.type === "suite" ? [task, ...blocksIn(task)] : []));
}

function titleOf({ suite, name }: Readonly<RunnerTask>): string {
  return suite ? `${titleOf(suite)} > ${name}` : name;
}

/** Reporters print an error's message, but the JSON and JUnit ones print its stack. */
function append(error: { message: string; stack?: string }, report: string): void {
  const { message } = error;
  error.message = `${message}\n\n${report}`;
  error.stack = error.stack?.replace(message, () => error.message);
}
