import { afterAll, beforeEach, expect, test } from "vitest";
import { startServer } from "../../dist/index.mjs";

const server = await startServer({ config: false });
const { s3 } = server;
beforeEach(() => s3.reset());
afterAll(() => server.stop());

const keysOf = (results) => results.map(({ key }) => key);

function manuals() {
  const index = s3.createIndex("manuals", { textSearch: { title: "standard", body: "en" } });
  index.put(
    Object.entries({
      reset: "Reset the controller after error E1234",
      errors: "Errors and what the controller does about errors",
      paint: "Painting the housing",
    }).map(([key, body]) => ({ key, text: body, metadata: { body, title: key } })),
  );
  return index;
}

test("the handle runs full-text and hybrid queries", () => {
  const index = manuals();
  const exact = index.query({ fullText: { body: "E1234" } });
  const hybrid = index.query("controller errors", { fullText: { body: "E1234" }, topK: 2 });
  expect(exact).toMatchObject([
    { key: "reset", scores: { bm25Scores: [{ metadataKey: "body", score: exact[0].score }] } },
  ]);
  expect(hybrid).toMatchObject([
    { key: "reset", score: Math.fround(1 / 60 + 1 / 61) },
    {
      key: "errors",
      scores: { fused: Math.fround(1 / 60), vectorDistance: index.query("controller errors")[0].distance },
    },
  ]);
  const errors = { fullText: { body: "error" } };
  expect(keysOf(index.query(errors))).toEqual(["errors", "reset"]);
  expect(keysOf(index.query(errors, { offset: 1 }))).toEqual(["reset"]);
  expect(keysOf(index.query(errors, { filter: (_, key) => key !== "errors" }))).toEqual(["reset"]);
  expect(keysOf(index.similarTo("errors", { ...errors, topK: 1 }))).toEqual(["reset"]);
});

test("setTextSearch replaces the searchable keys", () => {
  const index = manuals();
  expect(index.stat().textSearch).toEqual({ title: "standard", body: "en" });
  index.setTextSearch({ body: "standard" });
  expect(keysOf(index.query({ fullText: { body: "error" } }))).toEqual(["reset"]);
  index.setTextSearch({});
  expect(index.stat()).not.toHaveProperty("textSearch");
});

test("a wrong argument is named", () => {
  const index = manuals();
  const fullText = { body: "a" };
  for (const [call, message] of [
    [
      () => s3.createIndex("other", { textSearch: ["body"] }),
      'takes searchable keys such as { title: "standard"',
    ],
    [() => s3.createIndex("other", { textSearch: { body: "english" } }), 'as "textSearch.body"'],
    [() => s3.createIndex("other", { mode: "CLASSIC" }), "CLASSIC index mode is not available"],
    [() => index.query({ fullText: "E1234" }), 'takes a text for each metadata key as "fullText"'],
    [() => index.query({ fullText: { body: 7 } }), 'takes a string as "fullText.body"'],
    [() => index.query({ fullText, topK: 1 }), '"topK"'],
    [() => index.query({ fullText }, { metric: "dot" }), "index.query() of full text"],
    [
      () => index.query("a", { fullText, sparse: { indices: [], values: [] } }),
      'both "sparse" and "fullText"',
    ],
    [
      () => index.query({ fullText: { bdy: "a" } }),
      'The searchable keys of "fixtures/manuals" are: "title", "body".',
    ],
  ]) {
    expect(call).toThrow(message);
  }
  expect(s3.indexes()).toEqual(["fixtures/manuals"]);
});
