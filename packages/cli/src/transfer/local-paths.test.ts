import { resolve, sep } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { pathBelow } from "./local-paths.js";

test("a key gets its own path inside the folder, or none", () => {
  const root = resolve("target");
  const key = fc.string({ unit: fc.constantFrom("a", ".", "..", "/", "\\", ":", " "), minLength: 1 });
  fc.assert(
    fc.property(key, (name) => {
      const path = pathBelow(root, name);
      return (
        path === undefined || resolve(path) === root + sep + name.replace(/\/$/, "").replaceAll("/", sep)
      );
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each(["..\\up", "C:/drive", "file:stream", "NUL", "dir/com1.txt", "dot.", "space "])(
  "Windows cannot hold %j",
  (name) => {
    expect(pathBelow("target", name, "win32")).toBeUndefined();
    expect(pathBelow("target", name, "linux")).toBeDefined();
  },
);
