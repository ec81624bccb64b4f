import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project, runVitest } from "./support.js";

test("the test whose server dies fails with the cause, and the next one has its baseline", async () => {
  const folder = project("recovery");
  copyFileSync(new URL("../../core/test/runtime/sabotage.ts", import.meta.url), join(folder, "sabotage.ts"));
  const { output, passed, failed, errorOf } = await runVitest(folder);
  expect({ passed, failed }, output).toEqual({ passed: ["gets a fresh one"], failed: ["loses its server"] });
  expect(errorOf("loses its server")).toContain("[bento] Bento's server was lost: it threw Error: Boom");
});
