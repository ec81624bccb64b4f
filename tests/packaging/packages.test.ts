import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { repository } from "../support/child.js";
import { packageNames, packTarballs } from "../support/tarballs.js";

let folder = "";
let tarballs = {};

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "tarballs-"));
  tarballs = await packTarballs(folder);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

describe.for(packageNames)("the tarball of @bento/%s", (name) => {
  const bytes = () => new Uint8Array(readFileSync(tarballs[name].path));

  test("has the licence and a README, and no source, test or map", () => {
    const { files } = tarballs[name];
    expect(files).toEqual(expect.arrayContaining(["LICENSE", "README.md"]));
    expect(files.filter((file) => /^(src|test)\/|\.test\.|\.map$|tsconfig|build\.config/.test(file))).toEqual(
      [],
    );
    const licence = (...path) => readFileSync(join(repository, ...path, "LICENSE"), "utf8");
    expect(licence("packages", name)).toBe(licence());
  });

  test("passes publint", async () => {
    const { messages, pkg } = await publint({ pack: { tarball: bytes().buffer }, strict: true });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test('passes "Are the types wrong?"', async () => {
    // Jest's config names these two, and no code imports them.
    const excludeEntrypoints = ["./runner", "./jest-preset"];
    const { types, problems = [] } = await checkPackage(createPackageFromTarballData(bytes()), {
      excludeEntrypoints,
    });
    // The command has nothing to import.
    expect(types).toEqual(name === "cli" ? false : { kind: "included" });
    expect(problems).toEqual([]);
  });
});
