import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzRun } from "../../test/support/fuzz.js";
import { countWithPrefix } from "./count-with-prefix.js";
import { compareKeys } from "./key-order.js";
import { lazyModule } from "./lazy.js";

const BTree = lazyModule("sorted-btree")().default;
const key = fc.string({ unit: fc.constantFrom("a", "b", "/", "\uffff", "😀", "\u{10ffff}"), maxLength: 4 });

test("counts as a scan does, in a deep tree and in the tree that it was cloned from", () => {
  const keys = fc.array(key, { maxLength: 200, size: "max" });
  fc.assert(
    fc.property(keys, keys, fc.array(key), (added, removed, prefixes) => {
      const tree = new BTree(undefined, compareKeys, 4);
      for (const each of added) tree.set(each, true);
      const clone = tree.clone();
      for (const each of removed) clone.delete(each);
      for (const each of [tree, clone]) {
        for (const prefix of ["", ...prefixes]) {
          const found = [...each.keys()].filter((other) => other.startsWith(prefix));
          expect(countWithPrefix(each, prefix)).toBe(found.length);
        }
      }
    }),
    fuzzRun(1, 100),
  );
});
