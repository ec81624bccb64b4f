import { join } from "node:path";
import { repository, runNode } from "./child.js";
import { writeFiles } from "./project.js";
import { binOf } from "./runners.js";

/** The repository's own compiler, and the older one that ts-jest needs. */
export const compilers = {
  "TypeScript 7": binOf(repository, "typescript", "tsc"),
  "TypeScript 5": binOf(join(repository, "tests", "typescript-5"), "typescript", "tsc"),
};

/** What the compiler prints about these files of a project, which is nothing if they are right. */
export async function typeErrors(project, files, options = {}, compiler = compilers["TypeScript 7"]) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    declaration: true,
    target: "es2022",
    module: "nodenext",
    types: ["node"],
    ...options,
  };
  writeFiles(project, { "tsconfig.json": { compilerOptions, files } });
  const { code, output } = await runNode([compiler, "-p", "."], { cwd: project });
  return code === 0 ? output : output || `The compiler ended with ${code}.`;
}
