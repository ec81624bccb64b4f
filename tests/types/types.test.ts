import { expect, test } from "vitest";
import { sampleProject } from "../support/project.js";
import { compilers, typeErrors } from "../support/type-check.js";

test.for([
  ["vitest", "module", "TypeScript 7"],
  ["jest", "module", "TypeScript 7"],
  ["jest", "commonjs", "TypeScript 7"],
  ["playwright", "module", "TypeScript 7"],
  ["playwright", "commonjs", "TypeScript 5"],
])("the types for %s hold in a %s package under %s", async ([runner, type, compiler]) => {
  const project = sampleProject(new URL("projects", import.meta.url), { "package.json": { type } });
  expect(await typeErrors(project, [`${runner}.ts`], { skipLibCheck: true }, compilers[compiler])).toBe("");
});
