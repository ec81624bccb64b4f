import type { Scope } from "@bento/core/testing";
import type { RunnerTestCase } from "vitest";

/** Reporters print an error's message, but the JSON and JUnit ones print its stack. */
function append(error: { message: string; stack?: string }, report: string): void {
  const { message } = error;
  error.message = `${message}\n\n${report}`;
  error.stack = error.stack?.replace(message, () => error.message);
}

/** Runs one attempt at a test, with its hooks, in a scope of its own. */
export async function runTest(
  parent: Scope,
  test: Readonly<RunnerTestCase>,
  attempt: () => Promise<void>,
): Promise<void> {
  const earlier = test.result?.errors?.length ?? 0;
  const scope = await parent.open({ kind: "test", label: test.fullTestName });
  await scope.run(attempt);
  const own = test.result?.errors?.slice(earlier) ?? [];
  const { errors, report } = await scope.end({ failed: own.length > 0 && !test.fails });
  const shown = own[0] ?? errors[0];
  if (report && shown) append(shown, report);
  if (errors.length > 0) throw new AggregateError(errors);
}
