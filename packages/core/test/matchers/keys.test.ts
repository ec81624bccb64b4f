import { beforeEach, expect, test } from "vitest";
import { failure, misuse, startHandle, warningsOf } from "./setup.js";

const s3 = await startHandle();
const files = s3.bucket("files");
const chunks = s3.index("chunks");

beforeEach(() => {
  s3.createBucket("files", { versioning: true });
  for (const key of ["tmp/a", "tmp/b", "tmp/gone", "my notes.txt"])
    files.write(key, "", { metadata: { userId: "1" } });
  files.delete("tmp/gone");
  s3.createIndex("media/chunks", { dimension: 1 }).put(
    ["guide.md#0", "guide.md#1", "faq.md#0"].map((key) => ({ key, vector: [1] })),
  );
});

test("a prefix narrows keys and counts, on a bucket and on an index", () => {
  expect(files).toHaveKeys(["tmp/a", "tmp/b"], { prefix: "tmp/" });
  expect(files).toHaveObjectCount(0, { prefix: "old/" });
  expect(chunks).toHaveVectorCount(2, { prefix: "guide.md#" });
  expect(chunks).toHaveKeys(["faq.md#0", /^guide/, /^guide/]);
  expect(failure(() => expect(files).toHaveObjectCount(0, { prefix: "tmp/" }))).toMatchInlineSnapshot(`
    "Expected bucket "files" to have 0 objects under "tmp/", but it has 2.
    Keys: "tmp/a", "tmp/b""
  `);
  expect(failure(() => expect(chunks).toHaveKeys([], { prefix: "faq" }))).toMatchInlineSnapshot(`
    "Expected index "media/chunks" to have exactly the given keys under "faq".
      Unexpected: "faq.md#0""
  `);
  expect(misuse(files, (it) => it.toHaveKeys(["a"], { prefix: "tmp/" }))).toMatchInlineSnapshot(
    `"[bento] toHaveKeys() takes whole keys, and "a" does not start with the prefix. Did you mean "tmp/a"?"`,
  );
  expect(misuse(files, (it) => it.toHaveObjectCount(0, { prefix: "s3://files/tmp/" }))).toContain(
    'Did you mean "tmp/"?',
  );
  expect(misuse(files, (it) => it.toHaveObjectCount(0, "tmp/"))).toContain(
    "takes an object with any of: prefix.",
  );
});

test("the count follows delete markers through writes, snapshots and restores", () => {
  const before = s3.snapshot();
  files.write("tmp/gone", "");
  expect(files).toHaveObjectCount(4);
  for (const key of files.list()) files.delete(key);
  expect(files).toHaveObjectCount(0);
  s3.restore(before);
  expect(files).toHaveObjectCount(3);
});

test.each(["s3://files/tmp/a", "arn:aws:s3:::files/tmp/a"])("%s names its object", (url) => {
  for (const subject of [s3, files]) failure(() => expect(subject).not.toHaveObject(url));
  failure(() => expect(s3).not.toHaveObject("files", url));
  failure(() => expect(s3).not.toHaveBucket(url.replace("/tmp/a", "")));
  expect(misuse(s3.createBucket("other"), (it) => it.toHaveObject(url))).toContain(
    'is in "files". Ask s3 for it.',
  );
});

test("a glob or a folder is a legal key, so .not passes, with a warning", () => {
  expect(warningsOf(() => expect(s3).not.toHaveObject("files/tmp/*"))).toMatchInlineSnapshot(`
    "[bento] .not.toHaveObject() passed because no object has exactly the key "tmp/*", but 2 keys start with "tmp/".
    To check a prefix, write expect(s3.bucket("files")).toHaveObjectCount(0, { prefix: "tmp/" })."
  `);
});

test.each([
  [() => expect(s3).not.toHaveObject("files/tmp/"), 'toHaveObjectCount(0, { prefix: "tmp/" })'],
  [() => expect(files).not.toHaveObject("tmp"), 'toHaveObjectCount(0, { prefix: "tmp/" })'],
  [() => expect(files).not.toHaveObject("files/tmp/**"), 'toHaveObjectCount(0, { prefix: "tmp/" })'],
  [() => expect(files).not.toHaveObject("*.txt"), "For a pattern, pass a RegExp."],
  [() => expect(files).not.toHaveObject("/tmp/a"), 'but "tmp/a" exists.'],
  [() => expect(files).not.toHaveObject(files.presign("my notes.txt")), 'but "my notes.txt" exists.'],
  [() => expect(chunks).not.toHaveVector("guide.md"), 'toHaveVectorCount(0, { prefix: "guide.md#" })'],
  [() => expect(files).toHaveObjectCount(0, { prefix: "tmp/*" }), 'Did you mean "tmp/"?'],
  [() => expect(files).toHaveKeys([], { prefix: "files/tmp/" }), 'Did you mean "tmp/"?'],
  [() => expect(files).not.toHaveKeys(["tmp/a"]), "use .not.toHaveObject(key)."],
  [
    () => expect(s3).not.toHaveChanged({ created: ["files/tmp/a"] }),
    "passed although those changes were made",
  ],
  [() => expect(s3).not.toHaveBucket("media"), "that is a vector bucket"],
])("an assertion that passes by accident warns (%#)", (assertion, warning) => {
  expect(warningsOf(assertion)).toContain(warning);
});

test("one that passes for a good reason does not", () => {
  const warnings = warningsOf(() => {
    expect(files).not.toHaveObject("tmp/gone");
    expect(files).not.toHaveObject("old/*");
    expect(files).not.toHaveKeys([]);
    expect(files).not.toHaveKeys(["tmp/a", "tmp/c"]);
    expect(chunks).not.toHaveVector("intro.md");
    expect(s3).not.toHaveChanged({ created: ["files/tmp/c"] });
  });
  expect(warnings).toBe("");
});

test("metadata matches in any case inside objectContaining too", () => {
  expect(files).toHaveObject("tmp/a", { metadata: expect.objectContaining({ userId: "1" }) });
});

test.each([
  [{ json: { a: [Promise.resolve(1)] } }, "a promise. Await it first."],
  [{ json: { a: new Set([1]) } }, "a Map or a Set."],
  [{ json: { a: (n) => n > 1 } }, "a function."],
  [{ tags: expect.objectContaining({ a: /x/ }) }, "Write expect.stringMatching(/x/)."],
  [{ encryption: "kms" }, "one of AES256, aws:kms"],
])("a value that could never match throws, however deep (%#)", (expected, message) => {
  expect(misuse(files, (it) => it.toHaveObject("tmp/a", expected))).toContain(message);
});

test("many patterns that compete for keys stay within the stack", () => {
  const objects = Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`${n}`, ""]));
  s3.seed({ buckets: { many: { objects } } });
  expect(s3.bucket("many")).toHaveKeys([...Array(4999).fill(/./), /^0$/]);
});

test("toHaveNearDuplicates stays short on thousands of equal vectors", () => {
  chunks.put(Array.from({ length: 4000 }, (_, n) => ({ key: `${n}`, vector: [1] })));
  expect(chunks).toHaveNearDuplicates(expect.objectContaining({ maxDistance: 0 }));
  const lines = failure(() => expect(chunks).not.toHaveNearDuplicates({ maxDistance: 0 })).split("\n");
  expect(lines[0]).toMatch(/but it has over 1,000 such pairs, among them:$/);
  expect(lines).toHaveLength(7);
});

test("the handle deletes a bucket and an index", () => {
  expect(() => s3.deleteBucket("files")).toThrow('s3.deleteBucket("files", { force: true })');
  expect(files).toHaveObjectCount(3);
  s3.deleteBucket("files", { force: true });
  s3.deleteIndex("chunks");
  expect([s3.buckets(), s3.indexes()]).toEqual([[], []]);
  expect(s3.createBucket("files")).toHaveObjectCount(0);
  s3.deleteBucket("files");
  expect(() => s3.deleteBucket("files")).toThrow('There is no bucket "files".');
  expect(() => s3.deleteIndex("chunks")).toThrow('There is no index "chunks".');
});

test.each([
  ["buckets", [{ prefix: "a" }]],
  ["indexes", ["media"]],
  ["bucket", ["files", { versioning: true }]],
  ["changes", [{ bucket: "files" }]],
  ["policy", [{ Statement: [] }]],
  ["requests", [{}, { key: "a" }]],
  ["sql", ["SELECT key FROM chunks", [1]]],
])("s3.%s() throws on an argument that it would ignore", (name, args) => {
  expect(() => s3[name](...args)).toThrow(`s3.${name}() was given an argument too many.`);
});
