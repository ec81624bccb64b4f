import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repository, runNpm } from "./support/child.js";
import { withoutNetwork } from "./support/no-network.js";

const examples = join(repository, "examples");
const names = readdirSync(examples, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);

test.for(names)("npm test passes in examples/%s", async (name) => {
  const { env, attempts } = withoutNetwork();
  const { code, output } = await runNpm(["test"], {
    cwd: join(examples, name),
    env: { ...env, npm_config_update_notifier: "false" },
  });
  expect(attempts()).toEqual([]);
  expect(code, output).toBe(0);
  expect(output).toMatch(/[1-9]\d* passed|\bpass [1-9]/);
});
