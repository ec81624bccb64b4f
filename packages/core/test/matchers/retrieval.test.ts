import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeEach, expect, test } from "vitest";
import { emptyFolder } from "../../../../tests/support/project.js";
import { refusal } from "../support/local.js";
import { failure, misuse, startHandle } from "./setup.js";

const s3 = await startHandle();
const movies = s3.index("movies");
const golden = [
  { query: "shark", relevant: ["jaws"] },
  { query: "sea hunter", relevant: ["jaws", "orca"] },
  { query: "space monster", relevant: ["alien"] },
];
const answers = { shark: ["jaws", "orca"], "sea hunter": ["up", "orca"], "space monster": ["up", "jaws"] };
const search = async (query) => answers[query];

beforeEach(() => {
  s3.createIndex("movies").put([
    { key: "jaws", text: "a shark is hunted at sea", metadata: { year: 1975 } },
    { key: "orca", text: "a whale hunts a sea captain", metadata: { year: 1977 } },
    { key: "alien", text: "a monster in space", metadata: { year: 1979 } },
  ]);
});

test("scores an index, synchronously", () => {
  expect(movies).toRetrieve(golden, { k: 2, recall: 1, mrr: 1, ndcg: 1 });
  expect(movies).toRetrieve([{ query: "shark at sea", relevant: "orca", filter: { year: 1977 } }], { k: 1 });
  expect(movies).toRetrieve([{ query: s3.embed("monster"), relevant: { alien: 2, jaws: 0 } }], { k: 1 });
  expect(failure(() => expect(movies).toRetrieve(golden, { k: 1 }))).toMatchInlineSnapshot(`
    "Expected index "fixtures/movies" to reach its targets on 3 queries.
         metric    score   target
      >  recall@1  0.8333  1
         MRR@1     1.0000
         nDCG@1    1.0000
    Worst queries:
      "sea hunter": recall 0.50, MRR 1.00, nDCG 1.00
        relevant: "jaws", "orca"
        returned: "jaws""
  `);
  expect(failure(() => expect(movies).not.toRetrieve(golden, { mrr: 0.5 }))).toMatchInlineSnapshot(`
    "Expected index "fixtures/movies" not to reach its targets on 3 queries.
        metric     score   target
        recall@10  1.0000
        MRR@10     1.0000  0.5
        nDCG@10    1.0000"
  `);
});

test("scores a function, and names the worst queries", async () => {
  await expect(search).toRetrieve(golden, { recall: 0.5, mrr: 0.5 });
  const error = await refusal(expect(search).toRetrieve(golden, { k: 2, recall: 0.9, mrr: 0.5 }));
  expect(error.message).toMatchInlineSnapshot(`
    "Expected the search to reach its targets on 3 queries.
         metric    score   target
      >  recall@2  0.5000  0.9
         MRR@2     0.5000  0.5
         nDCG@2    0.4623
    Worst queries:
      "space monster": recall 0.00, MRR 0.00, nDCG 0.00
        relevant: "alien"
        returned: "up", "jaws"
      "sea hunter": recall 0.50, MRR 0.50, nDCG 0.39
        relevant: "jaws", "orca"
        returned: "up", "orca""
  `);
});

test("passes a function nothing but the query", async () => {
  await expect((query, limit = 2) => answers[query].slice(0, limit)).toRetrieve([golden[0]]);
});

test("says which query a function failed on, negated or not", async () => {
  const messageOf = async (subject, set = golden) =>
    (await refusal(expect(subject).not.toRetrieve(set))).message;
  expect(await messageOf(() => Promise.reject(new Error("offline")))).toMatchInlineSnapshot(
    `"[bento] toRetrieve(): the search threw on "shark": offline"`,
  );
  expect(await messageOf(() => undefined)).toMatchInlineSnapshot(
    `"[bento] toRetrieve(): the search returned undefined for "shark". Return its results, as an array or a QueryVectors reply."`,
  );
  expect(await messageOf(search, [{ ...golden[0], filter: { year: 1 } }])).toMatchInlineSnapshot(
    `"[bento] toRetrieve() cannot pass the filter of "shark" to a function. Filter inside the function."`,
  );
});

const jsonl = golden.map((row) => JSON.stringify(row)).join("\n");

test.each([
  ["plain.jsonl", jsonl],
  ["windows.jsonl", Buffer.from(`\ufeff${jsonl.replaceAll("\n", "\r\n\r\n")}`, "utf16le")],
  ["array.json", JSON.stringify(golden, null, 2)],
  ["packed.jsonl.gz", gzipSync(jsonl)],
])("reads the golden set %s", (name, content) => {
  const file = join(emptyFolder(), name);
  writeFileSync(file, content);
  expect(failure(() => expect(movies).not.toRetrieve(file))).toContain("on 3 queries");
});

test("points at the faults in a file", () => {
  const folder = emptyFolder();
  const messageFor = (content, name = "golden.jsonl") => {
    writeFileSync(join(folder, "golden.jsonl"), content);
    return misuse(movies, (it) => it.toRetrieve(join(folder, name))).replaceAll(join(folder, "/"), "");
  };
  expect(messageFor(`${jsonl}\n{"asked":"a"}\n{"query":"a","relevant":[]}`)).toMatchInlineSnapshot(`
    "[bento] toRetrieve() cannot use this golden set:
      golden.jsonl:4: "query" must be text or a vector, but is undefined.
      golden.jsonl:5: "relevant" names no relevant key.
    Each row looks like { "query": "a shark", "relevant": ["jaws"] }."
  `);
  expect(messageFor(`${jsonl}\n{"query":}`)).toMatchInlineSnapshot(`
    "[bento] Cannot read golden.jsonl.

    golden.jsonl:4
      This is not valid JSON: value expected at column 10, before "}".
      Check the commas, brackets, double quotes and backslashes there."
  `);
  expect(messageFor("")).toMatchInlineSnapshot(`
    "[bento] toRetrieve() was given an empty golden set.
    Each row looks like { "query": "a shark", "relevant": ["jaws"] }."
  `);
  expect(messageFor("", "goldn.jsonl")).toMatchInlineSnapshot(`
    "[bento] Cannot read goldn.jsonl.

      There is no file or folder at goldn.jsonl. Did you mean "golden.jsonl"?
      Correct the path, which is relative to the project's root."
  `);
});

test("misuse throws, negated or not", () => {
  expect(misuse(["jaws"], (it) => it.toRetrieve(golden))).toMatchInlineSnapshot(
    `"[bento] toRetrieve() works on an index or a search function, but expect() was given ["jaws"]."`,
  );
  expect(misuse(movies, (it) => it.toRetrieve(golden, { recal: 1 }))).toMatchInlineSnapshot(`
    "[bento] toRetrieve() has no option "recal". Did you mean "recall"?
    Its options are: k, recall, mrr, ndcg."
  `);
  expect(misuse(movies, (it) => it.toRetrieve(golden, { recall: 90 }))).toMatchInlineSnapshot(
    `"[bento] toRetrieve() takes a number from 0 to 1 as "recall", but was given 90."`,
  );
  expect(
    misuse(movies, (it) => it.toRetrieve([{ ...golden[0], filters: { year: 1975 } }, "shark"])),
  ).toMatchInlineSnapshot(`
    "[bento] toRetrieve() cannot use this golden set:
      query 1: there is no field "filters". Did you mean "filter"?
      query 2: "shark" is not an object.
    Each row looks like { "query": "a shark", "relevant": ["jaws"] }."
  `);
  expect(misuse(search, (it) => it.toRetrieve("golden.jsonl"))).toMatchInlineSnapshot(
    `"[bento] toRetrieve() reads files through Bento's plugin, and none is set up. Give the golden set as a list."`,
  );
});
