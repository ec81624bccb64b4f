import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { placeOf } from "./test-place.js";

test("a place is found in each form of frame, whatever the folder is called", () => {
  const root = mkdtempSync(join(tmpdir(), "copy (2) "));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "(app)"));
  const path = join(root, "(app)/a.test.ts");
  writeFileSync(path, "one\r\ntwo");
  const library = `    at send (${join(root, "node_modules/sdk/index.js")}:1:1)`;
  const place = { file: "(app)/a.test.ts", line: 2, column: 3, firstLine: 1, lines: ["one", "two"] };
  for (const name of [path, pathToFileURL(path).href]) {
    for (const frame of [`${name}:2:3`, `async ${name}:2:3`, `Object.<anonymous> (${name}:2:3)`]) {
      expect(placeOf(`${library}\n    at ${frame}`, root, "(app)/a.test.ts")).toEqual(place);
      expect(placeOf(`${library}\n    at ${frame}`, root, "other.test.ts")).toEqual(place);
    }
  }
  expect(placeOf(library, root, "(app)/a.test.ts")).toBeUndefined();
});
