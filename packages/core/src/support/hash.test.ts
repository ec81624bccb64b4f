import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BodyHash } from "./hash.js";

test("a body has the same hash however it is cut into chunks", () => {
  const property = fc.property(fc.array(fc.uint8Array(), { maxLength: 4 }), (chunks) => {
    const hash = new BodyHash("md5");
    for (const chunk of chunks) hash.update(chunk);
    expect(hash.digest()).toEqual(createHash("md5").update(Buffer.concat(chunks)).digest());
  });
  fc.assert(property, { seed: 1 });
});
