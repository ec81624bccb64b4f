import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repository, runNpm } from "./support/child.js";

const examples = join(repository, "examples");
const names = readdirSync(examples, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);

test.for(names)("npm test passes in examples/%s", async (name) => {
  const { code, output } = await runNpm(["test"], { cwd: join(examples, name) });
  expect(code, output).toBe(0);
  expect(output).toMatch(/[1-9]\d* passed|\bpass [1-9]/);
});
