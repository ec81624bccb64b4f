import fc from "fast-check";
import { expect, test } from "vitest";
import { crc32, crc32c, crc64nvme, fastCrc32 } from "./crc.js";

function digestOf(hasher, chunks) {
  for (const chunk of chunks) hasher.update(chunk);
  return hasher.digest();
}

const chunks = fc.array(fc.uint8Array({ maxLength: 70, size: "max" }), { maxLength: 6 });

test.each([
  ["cbf43926", crc32],
  ["e3069283", crc32c],
  ["ae8b14860a799888", crc64nvme],
])("the CRC whose check value is %s is the same whole, in pieces and joined", (check, crc) => {
  expect(digestOf(crc.hasher(), [Buffer.from("123456789")]).toString("hex")).toBe(check);
  const property = fc.property(chunks, (pieces) => {
    const whole = digestOf(crc.hasher(), [Buffer.concat(pieces)]);
    expect(digestOf(crc.hasher(), pieces)).toEqual(whole);
    expect(
      crc.join(pieces.map((piece) => ({ digest: digestOf(crc.hasher(), [piece]), size: piece.length }))),
    ).toEqual(whole);
  });
  fc.assert(property, { seed: 1 });
});

test("Node's CRC32 agrees with the one for older versions", () => {
  const property = fc.property(chunks, (pieces) =>
    digestOf(fastCrc32(), pieces).equals(digestOf(crc32.hasher(), pieces)),
  );
  fc.assert(property, { seed: 1 });
});
