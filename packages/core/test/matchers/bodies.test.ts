import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { beforeEach, describe, expect, test } from "vitest";
import { emptyFolder } from "../../../../tests/support/project.js";
import { snapshotSerializer } from "../../src/testing/snapshot-serializer.js";
import { failure, misuse, startHandle, valuesOf } from "./setup.js";

expect.addSnapshotSerializer(snapshotSerializer);

const s3 = await startHandle();
const site = s3.bucket("site");
beforeEach(() => void s3.createBucket("site", { versioning: true }));

function folderOf(files) {
  const folder = emptyFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

describe("an encoded body", () => {
  const text = '{"word":"sécret"}';

  test.each([
    ["a", gzipSync(text), { contentEncoding: "gzip" }],
    ["a", brotliCompressSync(deflateSync(text)), { contentEncoding: "deflate, BR" }],
    ["a.json.gz", gzipSync(text), {}],
    ["a", gzipSync(text), { type: "application/gzip" }],
    ["a", text, { contentEncoding: "gzip" }],
    ["a", Buffer.from(`\ufeff${text}`, "utf16le"), {}],
    ["a", Buffer.from(text, "latin1"), { type: "text/plain; charset=ISO-8859-1" }],
  ])("is matched by what it says (%#)", (key, body, options) => {
    site.write(key, body, options);
    for (const expected of [{ body: /sécret/ }, { body: text }, { body }, { json: { word: "sécret" } }]) {
      expect(site).toHaveObject(key, expected);
      failure(() => expect(site).not.toHaveObject(key, expected));
    }
    expect(site).not.toHaveObject(key, { body: expect.not.stringContaining("sécret") });
    expect([site.text(key), site.bytes(key)]).toEqual([text, Buffer.from(body)]);
  });

  test("that does not declare its gzip fails both ways", () => {
    site.write("a", gzipSync(text));
    failure(() => expect(site).not.toHaveObject("a", { body: /sécret/ }));
    expect(failure(() => expect(site).toHaveObject("a", { body: /sécret/ }))).toContain(
      'It is gzip data, but was stored without ContentEncoding: "gzip".',
    );
  });

  test("that is damaged throws", () => {
    site.write("a", gzipSync(text).subarray(0, 20), { contentEncoding: "gzip" });
    expect(misuse(site, (it) => it.toHaveObject("a", { body: /x/ }))).toBe(
      '[bento] Cannot decompress "a" as gzip: unexpected end of file. Compare its bytes instead.',
    );
    expect(() => site.text("a")).toThrow("Read it as stored, with bytes() or stream().");
  });
});

test("a RegExp finds the one object of many, across batches and body sizes", () => {
  const objects = Object.fromEntries(Array.from({ length: 1500 }, (_, n) => [`n/${n}`, `body ${n}`]));
  s3.seed({ buckets: { site: { objects: { ...objects, "n/5-large": { size: "2MB" } } } } });
  expect(site).toHaveObject(/^n/, { body: "body 999", key: "n/999" });
  expect(s3).toHaveObject(/^s3:\/\/site\/n/, { size: 2e6, body: expect.any(Buffer) });
  expect(failure(() => expect(s3).toHaveObject(/n\//, { key: "n/77", body: /78/ }))).toContain(
    'the nearest of 1501, "site/n/1078", differs',
  );
});

test("write takes bytes of any kind, and a file", () => {
  const file = join(folderOf({ "logo.svg": "<svg/>" }), "logo.svg");
  const { buffer } = new TextEncoder().encode("abc");
  site.write("buffer", buffer);
  site.write("view", new DataView(buffer, 1, 1));
  expect(site.write("logo", { file })).toMatchObject({ type: "image/svg+xml" });
  expect(site.write("url", { file: pathToFileURL(file) }, { type: "a/b" })).toMatchObject({ type: "a/b" });
  expect(site.list().map(site.text)).toEqual(["abc", "<svg/>", "<svg/>", "b"]);
  expect(() => site.write("a", { file: `${file}z` })).toThrow('Did you mean "logo.svg"?');
  expect(() => site.write("a", { file: dirname(file) })).toThrow("This is not a file.");
  expect(() => site.write("a", { file, type: "a/b" })).toThrow(
    'The body of bucket.write() has no option "type".',
  );
  expect(() => site.write("a", Promise.resolve(""))).toThrow("Await the promise first.");
});

describe("{ file }", () => {
  test("shows a diff, and throws on a wrong path whether or not the object exists", () => {
    const file = join(folderOf({ "index.html": "one\ntwo" }), "index.html");
    site.write("index.html", "one\ntwo");
    expect(site).toHaveObject("index.html", { file });
    site.write("index.html", "one\n2");
    expect(failure(() => expect(site).toHaveObject("index.html", { file }))).toMatchInlineSnapshot(`
      "Expected bucket "site" to have object "index.html" as described, but it differs:
        body (- expected, + found):
            one
          - two
          + 2"
    `);
    expect(misuse(site, (it) => it.toHaveObject("absent", { file: `${file}l` }))).toContain(
      'Did you mean "index.html"?',
    );
  });

  test("streams a large one", () => {
    const bytes = Buffer.alloc(9e6, 1);
    const file = join(folderOf({ large: bytes }), "large");
    site.write("same", { file });
    site.write("packed", gzipSync(bytes), { contentEncoding: "gzip" });
    site.write("short", bytes.subarray(1));
    site.write("other", bytes.fill(2, 5e6));
    expect(site).toHaveObject("same", { file });
    expect(site).toHaveObject("packed", { file });
    expect(failure(() => expect(site).toHaveObject("other", { file }))).toContain(
      "differs at offset 5000000",
    );
    expect(failure(() => expect(site).toHaveObject("short", { file }))).toContain(
      "differs at offset 8999999",
    );
  });
});

describe("toMatchFolder", () => {
  const files = { "index.html": "<h1>Hello</h1>\n", "css/site.css": "a {}", "é.txt": "", ".gitignore": "x" };

  test("compares each file with the object below the prefix", () => {
    const folder = folderOf({ ...files, ".DS_Store": "" });
    for (const [name, content] of Object.entries(files)) site.write(`v2/${name.normalize("NFD")}`, content);
    site.write("v2/css/", "");
    site.write("v2/gone", "");
    site.delete("v2/gone");
    site.write("v20/other", "");
    expect(site).toMatchFolder(folder, { prefix: "v2/" });
    expect(site).toMatchFolder(pathToFileURL(folder), { prefix: "v2" });
    expect(site).not.toMatchFolder(folder);
  });

  test("shows what differs", () => {
    const folder = folderOf(files);
    site.write("index.html", "<h1>Hullo</h1>\n");
    site.write("é.txt", "");
    site.write("../.gitignore", "x");
    const assertion = () => expect(site).toMatchFolder(folder);
    expect(failure(assertion).replace(JSON.stringify(folder), '"dist"')).toMatchInlineSnapshot(`
      "Expected bucket "site" to match the folder "dist".
        Missing: "css/site.css"
        Unexpected: "../.gitignore"
        Different: "index.html"
          body (- expected, + found):
            - <h1>Hello</h1>
            + <h1>Hullo</h1>

        Same: 1 file"
    `);
    expect(valuesOf(assertion)).toEqual({
      actual: { "../.gitignore": "(exists)", "index.html": "<h1>Hullo</h1>\n" },
      expected: { "css/site.css": "(exists)", "index.html": "<h1>Hello</h1>\n" },
    });
    expect(misuse(site, (it) => it.toMatchFolder(join(folder, "cs")))).toContain('Did you mean "css"?');
    expect(misuse(site, (it) => it.toMatchFolder(join(folder, "é.txt")))).toContain("This is not a folder.");
  });
});

describe("a snapshot", () => {
  test("of a bucket", () => {
    site.write("index.html", gzipSync("<h1>Hello</h1>"), { type: "text/html", contentEncoding: "gzip" });
    site.write("logo.png", Uint8Array.of(0x89, 0, 1), { metadata: { z: "1", a: "2" }, tags: { era: "70s" } });
    expect(site).toMatchInlineSnapshot(`
      Bucket "site" {
        "index.html": "<h1>Hello</h1>", type "text/html", contentEncoding "gzip"
        "logo.png": 3 bytes #aee4bed4, metadata { a: "2", z: "1" }, tags { era: "70s" }
      }
    `);
  });

  test("of an index, alone or inside another value", () => {
    const movies = s3.createIndex("movies");
    movies.put({ key: "jaws", text: "A shark", metadata: { year: 1975, plot: "A shark. ".repeat(20) } });
    movies.put({ key: "alien", text: "A creature in space" });
    expect({ movies, site }).toMatchInlineSnapshot(`
      {
        "movies": Index "fixtures/movies" (1,024 dimensions, cosine) {
          "alien": vector #8e8cb921
          "jaws": vector #5756d3d0, metadata { plot: "A shark. A shark. A shark. A shark. A sh"... #3edf6d3e, year: 1975 }
        },
        "site": Bucket "site" {},
      }
    `);
  });

  test("stays short, and still changes with an object that it does not show", () => {
    for (let n = 10; n < 70; n++) site.write(`${n}`, "x");
    const before = snapshotSerializer.serialize(site);
    expect(before.split("\n").slice(50)).toEqual([
      '  "59": "x"',
      expect.stringMatching(/^ {2}\.\.\. 10 more objects #/),
      "}",
    ]);
    site.write("69", "x");
    expect(snapshotSerializer.serialize(site)).toBe(before);
    site.write("69", "y");
    expect(snapshotSerializer.serialize(site)).not.toBe(before);
  });
});

test("a failure carries small values for an editor's diff", () => {
  const long = "line\n".repeat(10_000);
  site.write("a.json", '{"id":"a1","n":1}', { type: "text/plain" });
  site.write("long", `${long}end`);
  expect(valuesOf(() => expect(site).toHaveObject("a.json", { json: { id: /^a/, n: /2/ } }))).toEqual({
    actual: { id: "a1", n: 1 },
    expected: { id: "a1", n: "/2/" },
  });
  expect(valuesOf(() => expect(site).toHaveObject("a.json", { type: "a/b", size: 1 }))).toEqual({
    actual: { type: "text/plain", size: 17 },
    expected: { type: "a/b", size: 1 },
  });
  expect(valuesOf(() => expect(site).toHaveKeys([/json/, "short"]))).toEqual({
    actual: ["a.json", "long"],
    expected: ["a.json", "short"],
  });
  expect(valuesOf(() => expect(site).toHaveObjectCount(3))).toEqual({ actual: 2, expected: 3 });
  expect(valuesOf(() => expect(["a", "b"]).toRankFirst("b"))).toEqual({ actual: ["a"], expected: ["b"] });
  const { actual, expected } = valuesOf(() => expect(site).toHaveObject("long", { body: `${long}END` }));
  expect([actual.length, actual.slice(-3), expected.slice(-3)]).toEqual([506, "end", "END"]);
  expect(valuesOf(() => expect(site).not.toHaveObjectCount(2))).toEqual({});
});
