import { expect, test } from "vitest";
import { withAroundHooks } from "../src/lifecycle/around-hooks.js";
import { withWrappedHooks } from "../src/lifecycle/wrapped-hooks.js";
import { project, runVitest } from "./support.js";

test.for(["stack", "parallel"])(
  "hooks in the order %s run in their own scope, even after failures",
  async (HOOKS) => {
    const { output, passed, failed, errorOf } = await runVitest(project("hooks"), { env: { HOOKS } });
    expect(passed, output).toEqual([
      "x",
      "runs",
      "repeats afresh",
      "every hook saw the state of its own test",
    ]);
    expect(failed).toEqual(["y"]);
    expect(errorOf("y")).toMatch(/On purpose.*files\/y/s);
    expect(output).toContain("missing.jsonl");
  },
);

test("a Vitest without the internals that Bento needs is named as the cause", () => {
  expect(() => withAroundHooks({ TestRunner: { getCurrentSuite() {} } })).toThrow(
    "Bento cannot isolate tests on this version of Vitest, which lacks TestRunner.getSuiteHooks.\n" +
      "Upgrade Bento, or use a version of Vitest that is listed in Bento's docs/reference/supported.md.",
  );
  expect(() => withWrappedHooks({}, { getCurrentSuite() {}, getHooks() {} })).toThrow(
    "which lacks getFn in vitest/suite and setFn in vitest/suite.",
  );
});
