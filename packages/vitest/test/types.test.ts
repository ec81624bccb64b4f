import { expect, test } from "vitest";
import { repository, runNode } from "../../../tests/support/child.js";
import { binOf } from "../../../tests/support/runners.js";
import { project } from "./support.js";

const SOURCE = `import { s3 } from "@bento/vitest";
import { expect, inject } from "vitest";

expect(s3).toHaveObject("posters/alien.png", { type: "image/png" });
expect(["jaws"]).not.toRankFirst("alien");
export const waited: Promise<void> = expect(async (text: string) => [text]).toRetrieve("golden.jsonl");
export const reset: "test" | "file" | undefined = inject("bento")?.reset;
// @ts-expect-error
expect(s3).toHaveObject(7);
// @ts-expect-error
s3.bucket("posters").wirte("a", "b");
`;

test.for([
  { module: "nodenext", file: "a.mts" },
  { module: "nodenext", file: "a.cts" },
  { module: "preserve", file: "a.ts" },
])("importing the package types the matchers in $file under module $module", async ({ module, file }) => {
  const compilerOptions = { module, strict: true, noEmit: true, skipLibCheck: true, types: [] };
  const cwd = project({ [file]: SOURCE, "tsconfig.json": { compilerOptions, files: [file] } });
  const { code, output } = await runNode([binOf(repository, "typescript", "tsc"), "-p", "."], { cwd });
  expect({ code, output }).toEqual({ code: 0, output: "" });
});
