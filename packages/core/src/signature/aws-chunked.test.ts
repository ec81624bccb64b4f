import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzRun } from "../../test/support/fuzz.js";
import { ServiceError } from "../service/service-error.js";
import { ChunkDecoder, SignatureChain } from "./aws-chunked.js";
import { signingKey } from "./sigv4.js";

// The figures of the two worked examples in AWS's guide to chunked uploads.
const scope = "20130524/us-east-1/s3/aws4_request";
const key = signingKey("wJalrXUtnFEMI/K7MDENG/bPxRfiCYEXAMPLEKEY", scope);
const plain = {
  seed: "4f232c4386841ef735655705268965c44a0e4690baa4adea153f7db9fa80a0a9",
  chunks: [
    "ad80c730a21e5b8d04586a2213dd63b9a0e99e0e2307b0ade35a65485a288648",
    "0055627c9e194cb4542bae2aa5492e3c1575bbb81b612b7d234b86a503ef5497",
    "b6c6ea8a5354eaf15b3cb7646744f4275b71ea724fed81ceb9323e279d449df9",
  ],
  names: [],
  trailers: "",
};
const withTrailer = {
  seed: "106e2a8a18243abcf37539882f36619c00e2dfc72633413f02d3b74544bfeb8e",
  chunks: [
    "b474d8862b1487a5145d686f57f013e54db672cee1c953b3010fb58501ef5aa2",
    "1c1344b170168f8e65b41376b44b20fe354e373826ccbbe2c1d40a8cae51e5c7",
    "2ca2aba2005185cf7159c6277faf83795951dd77a3a99e6e65d5c9f85863f992",
  ],
  names: ["x-amz-checksum-crc32c"],
  trailers:
    "x-amz-checksum-crc32c:sOO8/Q==\r\n" +
    "x-amz-trailer-signature:d81f82fc3505edab99d459891051a732e8730629a2e4a59689829ca17fe2e435\r\n",
};

function decodeExample({ seed, chunks, names, trailers }, tamper = (text) => text) {
  const frames = [65536, 1024, 0].map(
    (size, i) =>
      `${size.toString(16)};chunk-signature=${chunks[i]}\r\n${size ? `${"a".repeat(size)}\r\n` : ""}`,
  );
  const chain = new SignatureChain({ timestamp: "20130524T000000Z", scope, signature: seed }, key);
  return decode(
    new ChunkDecoder(66560, names, chain),
    Buffer.from(tamper(`${frames.join("")}${trailers}\r\n`)),
    1000,
  );
}

function decode(decoder, bytes, step) {
  const payload = [];
  for (let at = 0; at < bytes.length; at += step)
    payload.push(...decoder.push(bytes.subarray(at, at + step)));
  decoder.end();
  return { payload: Buffer.concat(payload), trailers: { ...decoder.trailers } };
}

/** The framing as text and the data as bytes, in the order sent. */
function frame(chunks) {
  const frames = chunks.flatMap((chunk) => [`${chunk.length.toString(16)}\r\n`, chunk, "\r\n"]);
  return [...frames, "0\r\nx-sum:abc\r\n\r\n"];
}

const joined = (pieces) => Buffer.concat(pieces.map((piece) => Buffer.from(piece)));

test("AWS's examples of signed chunks and a signed trailer verify", () => {
  expect(String(decodeExample(plain).payload)).toBe("a".repeat(66560));
  expect(decodeExample(withTrailer).trailers).toEqual({ "x-amz-checksum-crc32c": "sOO8/Q==" });
});

test.each([
  ["a changed byte", (text) => text.replace("aaaaaaaa", "aaaaaaab"), "SignatureDoesNotMatch"],
  ["a chunk with no signature", (text) => text.replace(/;chunk-signature=\w+/, ""), "SignatureDoesNotMatch"],
  ["a changed trailer", (text) => text.replace("sOO8", "sOO9"), "SignatureDoesNotMatch"],
  ["a missing trailer", (text) => text.replace(/x-amz-checksum.*\r\n/, ""), "MalformedTrailerError"],
  ["a body cut short", (text) => text.slice(0, 66000), "IncompleteBody"],
])("%s is refused", (_, tamper, code) => {
  expect(() => decodeExample(withTrailer, tamper)).toThrow(expect.objectContaining({ code }));
});

const chunks = fc
  .array(fc.uint8Array({ minLength: 1 }), { maxLength: 3 })
  .map((all) =>
    all.map((bytes, i) => (i < all.length - 1 ? Buffer.alloc(8191 + bytes.length, bytes) : bytes)),
  );

test("the payload is the same however the socket splits it", () => {
  const property = fc.property(chunks, fc.integer({ min: 1, max: 40 }), (sent, step) => {
    const length = Buffer.concat(sent).length;
    const { payload, trailers } = decode(new ChunkDecoder(length, ["x-sum"]), joined(frame(sent)), step);
    expect(payload.equals(Buffer.concat(sent))).toBe(true);
    expect(trailers).toEqual({ "x-sum": "abc" });
  });
  fc.assert(property, fuzzRun(1, 300));
});

test("damaged framing is refused, or gives the declared number of bytes", () => {
  const junk = fc.string({ unit: fc.constantFrom(..."\r\n0f;:x\0"), maxLength: 3 });
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(3), junk), { minLength: 1, maxLength: 3 });
  const property = fc.property(chunks, edits, (sent, edits) => {
    const pieces = frame(sent);
    const framing = [...pieces.keys()].filter((i) => typeof pieces[i] === "string");
    for (const [which, place, removed, added] of edits) {
      const i = framing[which % framing.length];
      const at = place % (pieces[i].length + 1);
      pieces[i] = pieces[i].slice(0, at) + added + pieces[i].slice(at + removed);
    }
    const { length } = Buffer.concat(sent);
    try {
      return decode(new ChunkDecoder(length, ["x-sum"]), joined(pieces), 1021).payload.length === length;
    } catch (error) {
      return (
        error instanceof ServiceError && (error.status === 400 || error.code === "InvalidChunkSizeError")
      );
    }
  });
  fc.assert(property, fuzzRun(2, 2000));
});

test("no change to a signed body gets other bytes in", () => {
  const nearFraming = fc.oneof(
    fc.nat(100),
    fc.integer({ min: 65_600, max: 65_730 }),
    fc.integer({ min: 66_720, max: 66_950 }),
  );
  const property = fc.property(nearFraming, fc.nat(3), fc.string({ maxLength: 3 }), (at, removed, added) => {
    const tamper = (text) => text.slice(0, at) + added + text.slice(at + removed);
    try {
      const { payload, trailers } = decodeExample(withTrailer, tamper);
      return String(payload) === "a".repeat(66560) && trailers["x-amz-checksum-crc32c"] === "sOO8/Q==";
    } catch (error) {
      return error instanceof ServiceError && error.status < 500;
    }
  });
  fc.assert(property, fuzzRun(3, 500));
});
