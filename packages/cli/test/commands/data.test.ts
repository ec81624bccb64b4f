import { randomBytes } from "node:crypto";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { emptyFolder, inlineProject } from "../../../../tests/support/project.js";
import { bento, filesIn, json, ok, serve, start } from "./support.js";

const MOVIES = [
  { id: "jaws", title: "Jaws", year: 1975, text: "A shark terrorises a beach town" },
  { id: "reef", title: "Shark Reef", year: 1958, text: "Two brothers are stranded on a shark reef" },
  { id: "alien", title: "Alien", year: 1979, text: "A creature hunts the crew of a spaceship" },
];
const OBJECTS = { "a.txt": "first", "2026/b.txt": "second", "../up": "out", "bell\u0007 +%": "odd" };
const project = () =>
  inlineProject({
    "movies.jsonl": MOVIES.map((movie) => JSON.stringify(movie)).join("\n"),
    "seed.json": JSON.stringify({ buckets: { notes: { objects: OBJECTS } } }),
  });

describe.each(["with no server", "beside a running server"])("%s", (mode) => {
  test("fixtures are seeded, listed, read, queried and exported", async () => {
    const cwd = project();
    if (mode !== "with no server") await serve(cwd);
    expect(await ok(cwd, "seed seed.json movies.jsonl")).toBe("Seeded seed.json, movies.jsonl.\n");
    await ok(cwd, "bucket create empty");

    expect(await json(cwd, "bucket list")).toMatchObject([{ name: "empty" }, { name: "notes" }]);
    expect(`\n${await ok(cwd, "index list")}`).toBe(`
INDEX            VECTORS  DIMENSION  METRIC
fixtures/movies  3        1024       cosine
`);
    expect((await ok(cwd, "ls s3://notes")).replace(/^.{20} +/gm, "")).toBe(
      "PREFIX  ../\nPREFIX  2026/\n5 B  a.txt\n3 B  bell\\x07 +%\n",
    );
    expect((await json(cwd, "ls -r s3://notes")).map(({ key }) => key)).toEqual(Object.keys(OBJECTS).sort());
    expect(await ok(cwd, ["cat", "s3://notes/../up", "s3://notes/bell\u0007 +%"])).toBe("outodd");

    const statement = "SELECT title, year FROM movies WHERE nearText('shark') AND year >= 1975 LIMIT 5";
    expect(await ok(cwd, ["query", statement])).toBe("title  year\nJaws   1975\nAlien  1979\n");

    await ok(cwd, "export out");
    await ok(cwd, "seed out --data-dir copy");
    await ok(cwd, "export again --data-dir copy");
    expect(filesIn(join(cwd, "again"))).toEqual(filesIn(join(cwd, "out")));
    expect(await ok(cwd, "cat s3://notes/../up --data-dir copy")).toBe("out");
  });
});

test("seed --dry-run prints its guesses and the first row, and makes no data folder", async () => {
  const cwd = inlineProject({ "films.csv": "id;embedding;price\n007;[1, 0.5];4,50\n" });
  expect(`\n${await ok(cwd, "seed films.csv --dry-run")}`).toBe(`
Index fixtures/films: 1 vector, dimension 2, cosine
  films.csv: 1 vector
    rows: cells separated by ";", header on line 1
    columns: "id" (text), "embedding" (list or object) and "price" (number)
    key: "id"
    vector: "embedding"
    first row:
      key: "007"
      vector starts: 1, 0.5
      metadata.price: 4.5
Dry run: nothing was embedded or stored.
`);
  const [{ indexes }] = await json(cwd, "seed *.csv --index films --dry-run --no-key --omit price --omit id");
  expect(indexes[0].files[0].first).toEqual({ key: "films#0", vector: [1, 0.5], metadata: {} });
  expect(readdirSync(cwd)).not.toContain(".bento");
});

test("EXPLAIN prints a request to paste, and a mistake is pointed at", async () => {
  const cwd = project();
  await ok(cwd, "seed movies.jsonl --index media/films --dimension 8 --text title");
  const explained = await ok(cwd, [
    "query",
    "EXPLAIN SELECT key FROM films WHERE nearText('shark') AND year > 1 LIMIT 2",
  ]);
  expect(JSON.parse(explained)).toMatchObject({
    vectorBucketName: "media",
    topK: 2,
    filter: { year: { $gt: 1 } },
  });
  expect(JSON.parse(explained).queryVector.float32).toHaveLength(8);
  expect(await json(cwd, ["query", "SELECT key FROM films WHERE year < 1960"])).toEqual([{ key: "reef" }]);
  expect(await bento(cwd, ["query", "SELECT titel FROM films"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Did you mean "title"?'),
  });
});

test("cat gives exact bytes, plain or in JSON, and minds no reader that leaves", async () => {
  const cwd = project();
  const bytes = randomBytes(3_000_001);
  writeFileSync(join(cwd, "big.bin"), bytes);
  await ok(cwd, "seed seed.json");
  await ok(cwd, "cp big.bin s3://notes");
  expect((await bento(cwd, "cat s3://notes/big.bin")).bytes.equals(bytes)).toBe(true);
  const [{ base64 }] = await json(cwd, "cat s3://notes/big.bin");
  expect(base64 === bytes.toString("base64")).toBe(true);

  const { child, ended } = start(cwd, "cat s3://notes/big.bin");
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await ended).toMatchObject({ code: 0, stderr: "" });
  expect(await bento(cwd, "cat s3://notes/a.tx")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("NoSuchKey"),
  });
  expect(await bento(cwd, "ls s3://notes/nothing/")).toMatchObject({ code: 1 });
  expect(await json(cwd, "ls s3://notes/2026")).toMatchObject([{ key: "2026/b.txt", size: 6 }]);
});

test("commands that write at the same time take turns", async () => {
  const cwd = emptyFolder();
  const [[made]] = await Promise.all([
    json(cwd, "user create ana"),
    ok(cwd, "user create ben --password-stdin", { input: "correct horse\n" }),
  ]);
  expect(made.password).toHaveLength(20);
  expect((await json(cwd, "user list")).map(({ name }) => name)).toEqual(["ana", "ben"]);
  expect(await bento(cwd, "user create ana")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("already exists"),
  });
});

test("seed with no file loads the config's, as the warning of serve advises, and ends that warning", async () => {
  const cwd = inlineProject({
    "bento.config.yaml": "seed: { buckets: { notes: { dir: notes } } }",
    "notes/a.txt": "first",
  });
  expect(await ok(cwd, "bucket create early")).toBe("Created s3://early.\n");
  expect(await ok(cwd, "bucket create early")).toBe("s3://early exists already.\n");
  const first = await serve(cwd);
  await ok(join(cwd, "notes"), "seed");
  expect(await ok(cwd, "cat s3://notes/a.txt")).toBe("first");
  expect((await first.kill("SIGTERM")).stderr).toContain("The seed was not loaded");
  expect((await (await serve(cwd)).kill("SIGTERM")).stderr).toBe("");
});

test("EXPLAIN after a comment still prints the whole request", async () => {
  const cwd = project();
  await ok(cwd, "seed movies.jsonl");
  const statement = " -- sharks\nEXPLAIN SELECT key FROM movies WHERE nearText('shark')";
  expect(JSON.parse(await ok(cwd, ["query", statement]))).toMatchObject({ indexName: "movies" });
});
