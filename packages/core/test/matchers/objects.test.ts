import { beforeEach, describe, expect, test } from "vitest";
import { failure, misuse, startHandle } from "./setup.js";

const s3 = await startHandle();
const posters = s3.bucket("posters");
const png = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 1, 2, 3);

beforeEach(() => {
  s3.createBucket("posters");
  posters.write("alien.png", png, {
    type: "image/png",
    metadata: { userId: "7", owner: "fox" },
    tags: { era: "1979" },
  });
  posters.write("notes.txt", "one\ntwo\nthree");
  posters.write("app.json", JSON.stringify({ theme: "light", id: "a1", sizes: [1, 2] }));
});

test("toHaveBucket", () => {
  expect(s3).toHaveBucket("posters");
  expect(s3).toHaveBucket(/^post/);
  expect(s3).not.toHaveBucket("poster");
  expect(failure(() => expect(s3).toHaveBucket("poster"))).toMatchInlineSnapshot(`
    "Expected s3 to have bucket "poster".
    It has 1 bucket: "posters""
  `);
  expect(failure(() => expect(s3).not.toHaveBucket("posters"))).toMatchInlineSnapshot(
    `"Expected s3 not to have bucket "posters", but it does."`,
  );
  s3.reset();
  expect(failure(() => expect(s3).toHaveBucket("posters"))).toMatchInlineSnapshot(`
    "Expected s3 to have bucket "posters".
    It has no buckets."
  `);
});

describe("toHaveObject", () => {
  test("takes a path, a bucket and a key, or a key on a bucket", () => {
    expect(s3).toHaveObject("posters/alien.png", { type: "image/png" });
    expect(s3).toHaveObject("s3://posters/alien.png");
    expect(s3).toHaveObject("posters", "alien.png", { size: 8 });
    expect(s3).toHaveObject("posters", /\.png$/g, { size: 8 });
    expect(s3).toHaveObject(/^posters\/a/, { json: expect.anything() });
    expect(posters).toHaveObject(expect.stringContaining("notes"));
    expect(posters).not.toHaveObject("posters/other.png");
    expect(s3).not.toHaveObject("posters", "alien.png", { size: 9 });
  });

  test("takes patterns wherever it takes a value", () => {
    expect(posters).toHaveObject("alien.png", {
      body: png,
      type: /^image\//,
      size: expect.any(Number),
      etag: /^"[0-9a-f]{32}"$/,
      lastModified: expect.any(Date),
      metadata: { userId: /\d/, missing: undefined },
      tags: expect.objectContaining({ era: "1979" }),
      versionId: undefined,
    });
    expect(posters).toHaveObject("alien.png", expect.objectContaining({ body: expect.any(Buffer) }));
    expect(posters).toHaveObject("notes.txt", { body: expect.stringContaining("two"), tags: {} });
    expect(posters).not.toHaveObject("notes.txt", { body: expect.not.stringContaining("two") });
    expect(posters).toHaveObject("app.json", {
      json: { theme: "light", id: /^a/, sizes: expect.arrayContaining([2]) },
    });
    expect(posters).not.toHaveObject("app.json", { json: { theme: "light" } });
    expect(posters).not.toHaveObject("alien.png", { tags: {} });
  });

  test("names the closest keys", () => {
    expect(failure(() => expect(s3).toHaveObject("posters/Alien.png"))).toMatchInlineSnapshot(`
      "Expected bucket "posters" to have object "Alien.png".
      Closest of its 3 objects: "alien.png", "app.json", "notes.txt""
    `);
    expect(failure(() => expect(posters).toHaveObject(/\.gif$/))).toMatchInlineSnapshot(`
      "Expected bucket "posters" to have object /\\.gif$/.
      It has 3 objects: "alien.png", "app.json", "notes.txt""
    `);
    expect(failure(() => expect(posters).toHaveObject(/^a/, { size: 1 }))).toMatchInlineSnapshot(`
      "Expected bucket "posters" to have object /^a/ as described, but the nearest of 2, "alien.png", differs:
        size: expected 1, found 8"
    `);
  });

  test("shows each field that differs", () => {
    expect(
      failure(() =>
        expect(s3).toHaveObject("posters/alien.png", { type: "image/jpeg", metadata: { owner: "disney" } }),
      ),
    ).toMatchInlineSnapshot(`
      "Expected bucket "posters" to have object "alien.png" as described, but it differs:
        type: expected "image/jpeg", found "image/png"
        metadata (- expected, + found):
            {
          -   "owner": "disney"
          +   "owner": "fox"
              "userid": "7"
            }"
    `);
    expect(
      failure(() =>
        expect(posters).toHaveObject("alien.png", {
          tags: expect.objectContaining({ era: "1986" }),
          size: expect.any(String),
        }),
      ),
    ).toMatchInlineSnapshot(`
      "Expected bucket "posters" to have object "alien.png" as described, but it differs:
        tags: expected ObjectContaining({ era: "1986" }), found { era: "1979" }
        size: expected Any(String), found 8"
    `);
  });

  test("shows a diff of text", () => {
    expect(
      failure(() => expect(posters).toHaveObject("notes.txt", { body: "one\n2\nthree" })),
    ).toMatchInlineSnapshot(`
      "Expected bucket "posters" to have object "notes.txt" as described, but it differs:
        body (- expected, + found):
            one
          - 2
          + two
            three"
    `);
    expect(
      failure(() => expect(posters).toHaveObject("notes.txt", { body: "one\r\ntwo \nthree\n" })),
    ).toMatchInlineSnapshot(`
      "Expected bucket "posters" to have object "notes.txt" as described, but it differs:
        body (- expected, + found):
          - "one\\r"
          - "two "
          + one
          + two
            three
          - """
    `);
    expect(failure(() => expect(posters).toHaveObject("notes.txt", { body: /four/ }))).toMatchInlineSnapshot(`
      "Expected bucket "posters" to have object "notes.txt" as described, but it differs:
        body: expected /four/, found "one\\ntwo\\nthree""
    `);
  });

  test("shows a diff of JSON, in which patterns that match are no difference", () => {
    expect(
      failure(() =>
        expect(posters).toHaveObject("app.json", { json: { sizes: [1, 2], id: /^a/, theme: "dark" } }),
      ),
    ).toMatchInlineSnapshot(`
      "Expected bucket "posters" to have object "app.json" as described, but it differs:
        json (- expected, + found):
            ... 4 same lines
                2
              ]
          -   "theme": "dark"
          +   "theme": "light"
            }"
    `);
    expect(failure(() => expect(posters).toHaveObject("alien.png", { json: {} }))).toMatchInlineSnapshot(`
      "Expected bucket "posters" to have object "alien.png" as described, but it differs:
        json: the body is not JSON: 8 bytes"
    `);
  });

  test("shows the first byte that differs", () => {
    expect(
      failure(() => expect(posters).toHaveObject("alien.png", { body: png.with(5, 0xff) })),
    ).toMatchInlineSnapshot(`
      "Expected bucket "posters" to have object "alien.png" as described, but it differs:
        body: first differs at offset 5
          expected ff 02 03 (end) of 8 bytes
          found    01 02 03 (end) of 8 bytes"
    `);
    expect(
      failure(() => expect(posters).toHaveObject("notes.txt", { body: Buffer.from("one") })),
    ).toMatchInlineSnapshot(`
      "Expected bucket "posters" to have object "notes.txt" as described, but it differs:
        body: first differs at offset 3
          expected (end) of 3 bytes
          found    0a 74 77 6f 0a 74 68 72 ... of 13 bytes"
    `);
  });

  test("says what it found under .not", () => {
    expect(failure(() => expect(s3).not.toHaveObject("posters/alien.png"))).toMatchInlineSnapshot(
      `"Expected bucket "posters" not to have object "alien.png", but it does."`,
    );
    expect(failure(() => expect(posters).not.toHaveObject(/png/, { type: /image/ }))).toMatchInlineSnapshot(
      `"Expected bucket "posters" not to have object /png/ with { type: /image/ }, but it has "alien.png"."`,
    );
  });

  test("stays short on huge bodies", () => {
    const lines = Array.from({ length: 50_000 }, (_, i) => `line ${i}`);
    posters.write("log", lines.join("\n"));
    expect(
      failure(() => expect(posters).toHaveObject("log", { body: lines.with(30_000, "changed").join("\n") })),
    ).toMatchInlineSnapshot(`
      "Expected bucket "posters" to have object "log" as described, but it differs:
        body (- expected, + found):
            ... 29,998 same lines
            line 29998
            line 29999
          - changed
          + line 30000
            line 30001
            line 30002
            ... 19,997 same lines"
    `);
    const lengthAgainst = (other) =>
      failure(() => expect(posters).toHaveObject("log", { body: other.join("\n") })).length;
    expect(lengthAgainst(lines.map((line) => `${line}!`))).toBeLessThan(1000);
    expect(lengthAgainst(lines.map((line, i) => (i % 500 ? line : "changed")))).toBeLessThan(1000);
    posters.write("wide", `${"a".repeat(1e6)}b${"a".repeat(1e6)}`);
    expect(
      failure(() => expect(posters).toHaveObject("wide", { body: "a".repeat(2e6 + 1) })),
    ).toMatchInlineSnapshot(`
      "Expected bucket "posters" to have object "wide" as described, but it differs:
        body (- expected, + found):
          - ...aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa...
          + ...aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaabaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa..."
    `);
  });

  test("throws on misuse, negated or not", () => {
    expect(misuse(s3, (it) => it.toHaveObject("postres/alien.png"))).toMatchInlineSnapshot(`
      "[bento] There is no bucket "postres". Did you mean "posters"?
      Buckets: posters. Create one with s3.createBucket(), or seed it."
    `);
    expect(misuse(s3.bucket("postres"), (it) => it.toHaveObject(/alien/))).toMatchInlineSnapshot(`
      "[bento] There is no bucket "postres". Did you mean "posters"?
      Buckets: posters. Create one with s3.createBucket(), or seed it."
    `);
    expect(misuse(s3, (it) => it.toHaveObject("alien.png"))).toMatchInlineSnapshot(
      `"[bento] toHaveObject() on s3 needs a bucket and a key, but was given only "alien.png". Write "bucket/key", or ("bucket", "key")."`,
    );
    expect(misuse(s3, (it) => it.toHaveObject("posters/"))).toMatchInlineSnapshot(
      `"[bento] toHaveObject() takes a string or a RegExp as the key, but was given ""."`,
    );
    expect(misuse(s3, (it) => it.toHaveObject("posters/alien.png", { tag: {} }))).toMatchInlineSnapshot(`
      "[bento] toHaveObject() has no option "tag". Did you mean "tags"?
      Its options are: body, json, file, type, size, metadata, tags, key, etag, lastModified, storageClass, encryption, versionId, cacheControl, contentDisposition, contentEncoding, contentLanguage."
    `);
    expect(
      misuse(s3, (it) => it.toHaveObject("posters/alien.png", expect.objectContaining({ tag: {} }))),
    ).toMatchInlineSnapshot(`
      "[bento] toHaveObject() has no option "tag". Did you mean "tags"?
      Its options are: body, json, file, type, size, metadata, tags, key, etag, lastModified, storageClass, encryption, versionId, cacheControl, contentDisposition, contentEncoding, contentLanguage."
    `);
    expect(misuse(s3, (it) => it.toHaveObject("posters/alien.png", { size: "8" }))).toMatchInlineSnapshot(
      `"[bento] toHaveObject() takes a whole number as "size", but was given "8"."`,
    );
    expect(
      misuse(s3, (it) => it.toHaveObject("posters/alien.png", { tags: { era: 1979 } })),
    ).toMatchInlineSnapshot(
      `"[bento] toHaveObject() takes an object of strings as "tags", but was given { era: 1979 }."`,
    );
    expect(
      misuse(s3, (it) => it.toHaveObject("posters/alien.png", { body: Promise.resolve("") })),
    ).toMatchInlineSnapshot(
      `"[bento] toHaveObject() takes a string, bytes or a RegExp as "body", but was given a promise. Await it first."`,
    );
    expect(misuse(posters, (it) => it.toHaveObject("posters", "alien.png"))).toMatchInlineSnapshot(
      `"[bento] toHaveObject() takes an object with any of: body, json, file, type, size, metadata, tags, key, etag, lastModified, storageClass, encryption, versionId, cacheControl, contentDisposition, contentEncoding, contentLanguage."`,
    );
    expect(misuse(posters, (it) => it.toHaveObject(undefined))).toMatchInlineSnapshot(
      `"[bento] toHaveObject() takes a string or a RegExp as the key, but was given undefined."`,
    );
    expect(misuse("posters", (it) => it.toHaveObject("alien.png"))).toMatchInlineSnapshot(
      `"[bento] toHaveObject() works on s3 or a bucket, but expect() was given "posters"."`,
    );
    expect(misuse(Promise.resolve(s3), (it) => it.toHaveObject("posters/alien.png"))).toMatchInlineSnapshot(
      `"[bento] toHaveObject() was given a promise. Await it first: expect(await ...).toHaveObject(...)."`,
    );
  });
});

test("toHaveKeys", () => {
  expect(posters).toHaveKeys(["notes.txt", "app.json", "alien.png"]);
  expect(posters).toHaveKeys([/^a/, /png$/, expect.any(String)]);
  expect(posters).toHaveKeys(expect.arrayContaining(["app.json"]));
  expect(posters).not.toHaveKeys([/./]);
  expect(
    failure(() => expect(posters).toHaveKeys(["alien.png", "jaws.png", /\.json$/])),
  ).toMatchInlineSnapshot(`
    "Expected bucket "posters" to have exactly the given keys.
      Missing: "jaws.png"
      Unexpected: "notes.txt""
  `);
  expect(
    failure(() => expect(posters).toHaveKeys(expect.arrayContaining(["jaws.png"]))),
  ).toMatchInlineSnapshot(`
    "Expected bucket "posters" to have exactly the given keys.
      Expected: ArrayContaining(["jaws.png"])
      Found: "alien.png", "app.json", "notes.txt""
  `);
  expect(failure(() => expect(posters).not.toHaveKeys([/./, /./, /./]))).toMatchInlineSnapshot(`
    "Expected bucket "posters" not to have exactly the given keys.
      Found: "alien.png", "app.json", "notes.txt""
  `);
  expect(misuse(posters, (it) => it.toHaveKeys("alien.png"))).toMatchInlineSnapshot(
    `"[bento] toHaveKeys() takes a list of strings or RegExps as the keys, but was given "alien.png"."`,
  );
  expect(misuse(s3, (it) => it.toHaveKeys([]))).toMatchInlineSnapshot(
    `"[bento] toHaveKeys() works on a bucket or an index, such as s3.bucket(name), but expect() was given s3."`,
  );
  expect(misuse(s3.bucket("gone"), (it) => it.toHaveKeys([]))).toContain("There is no bucket");
});

test("toHaveObjectCount, which stays short on a large bucket", () => {
  expect(posters).toHaveObjectCount(3);
  expect(failure(() => expect(posters).not.toHaveObjectCount(expect.any(Number)))).toMatchInlineSnapshot(`
    "Expected bucket "posters" not to have Any(Number) objects, but it has 3.
    Keys: "alien.png", "app.json", "notes.txt""
  `);
  for (let i = 0; i < 1200; i++) posters.write(`p/${i}`, "");
  expect(failure(() => expect(posters).toHaveObjectCount(1))).toMatchInlineSnapshot(`
    "Expected bucket "posters" to have 1 object, but it has 1,203.
    Keys: "alien.png", "app.json", "notes.txt", "p/0", "p/1", "p/10", "p/100", "p/1000", "p/1001", "p/1002" and 1,193 more"
  `);
  expect(failure(() => expect(posters).toHaveObject("q/1199"))).toMatchInlineSnapshot(`
    "Expected bucket "posters" to have object "q/1199".
    Closest of its 1,203 objects: "p/1199", "p/1099", "p/1109""
  `);
  expect(misuse(posters, (it) => it.toHaveObjectCount("3"))).toMatchInlineSnapshot(
    `"[bento] toHaveObjectCount() takes a whole number as the count, but was given "3"."`,
  );
  expect(misuse(s3.bucket("gone"), (it) => it.toHaveObjectCount(0))).toContain("There is no bucket");
});
