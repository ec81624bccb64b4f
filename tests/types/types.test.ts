import { expect, test } from "vitest";
import { sampleProject } from "../support/project.js";
import { compilers, typeErrors } from "../support/type-check.js";

/** What the declarations of older runners and of jsdom give under TypeScript 7, with or without Bento. */
const NOT_OURS = /^\S*node_modules\/(?!@bento).*error TS(1540|2300|2411|2882|7016):.*\n( .*\n)*/gm;

test.for([
  ["vitest", "module", "TypeScript 7"],
  ["jest", "module", "TypeScript 7"],
  ["jest", "commonjs", "TypeScript 7"],
  ["playwright", "module", "TypeScript 7"],
  ["playwright", "commonjs", "TypeScript 5"],
  ["node-test", "module", "TypeScript 7"],
])("the types for %s hold in a %s package under %s", async ([runner, type, compiler]) => {
  const project = sampleProject(new URL("projects", import.meta.url), { "package.json": { type } });
  const errors = await typeErrors(project, [`${runner}.ts`], { skipLibCheck: false }, compilers[compiler]);
  expect(errors.replace(NOT_OURS, "")).toBe("");
});
