import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzRun } from "../../../test/support/fuzz.js";
import { VectorSet } from "../vector-set.js";
import { termsOf } from "./analyzers.js";
import { rankByText } from "./bm25.js";
import { postingsOf } from "./postings.js";

const FIELD = { metadataKey: "text", analyzer: "standard" };
const row = (key, text) => ({ key, vector: Float32Array.of(1), metadata: { text } });

test.each([
  [
    "standard",
    "Retry-After: don’t e-mail 3.14 user_id E1234.",
    "retry after don't e mail 3.14 user_id e1234",
  ],
  ["standard", "730日の申請 エスカレーション", "730 日 の 申 請 エスカレーション"],
  ["standard", "ภาษาไทย Привет, МИР", "ภาษา ไทย привет мир"],
  ["standard", `${"é".repeat(128)} ${"e".repeat(255)}`, "e".repeat(255)],
  ["en", "The runner's running of the races", "runner run race"],
  ["fr", "L’avion et les chevaux", "avion cheval"],
  ["es", "Los gatos corriendo", "gat corr"],
  ["pt", "Os gatos correndo", "gat corr"],
  ["it", "I gatti dell'amico", "gatt amic"],
  ["de", "Die Häuser und Katzen", "haus katz"],
  ["nl", "De boeken van katten", "boek kat"],
  ["zh", "我们的天气很好", "我们 天气 很好"],
  ["ja", "730日の申請をする", "730 日 申請"],
  ["ko", "학교에서 사과를 먹다", "학교 사과 먹다"],
])("the %s analyzer reads %s", (analyzer, text, terms) => {
  expect(termsOf(analyzer, text).join(" ")).toBe(terms);
});

test("words end where Intl.Segmenter ends them", () => {
  const segmenter = new Intl.Segmenter("en", { granularity: "word" });
  const texts = fc.string({ unit: fc.constantFrom(..."aBéя19_'.,;- \n"), maxLength: 12 });
  const agrees = (text) => {
    const segments = Array.from(segmenter.segment(text.toLowerCase()), ({ segment }) => segment);
    expect(termsOf("standard", text)).toEqual(segments.filter((word) => /[\p{L}\p{N}]/u.test(word)));
  };
  fc.assert(fc.property(texts, agrees), fuzzRun(1, 1000));
});

test("scores are those of the formula over the live rows, whatever was written before", () => {
  const words = fc.array(fc.constantFrom("a", "b", "c", "d"), { maxLength: 6 });
  const write = fc.tuple(fc.constantFrom(..."klmnopq"), fc.option(words));
  const agrees = (writes, query) => {
    let set = VectorSet.empty(1);
    const live = new Map();
    const search = () => rankByText(set, { queries: [{ ...FIELD, text: query.join(" ") }], topK: 10 });
    for (const [key, text] of writes) {
      set = text ? set.put([row(key, text.join(" "))]) : set.delete([key]);
      live.set(key, text ?? []);
      search();
    }
    const texts = [...live.values()].filter((text) => text.length > 0);
    const average = texts.flat().length / texts.length;
    const scoreOf = (text) =>
      query.reduce((sum, term) => {
        const having = texts.filter((each) => each.includes(term)).length;
        const count = text.filter((word) => word === term).length;
        const idf = Math.log((texts.length + 1) / (having + 0.5));
        return sum + (idf * count * 2.2) / (count + 0.3 + (0.9 * text.length) / average);
      }, 0);
    const expected = [...live].map(([key, text]) => [key, scoreOf(text)]).filter(([, score]) => score > 0);
    const hits = search();
    expect(Object.fromEntries(hits.map(({ head, score }) => [head.key, score]))).toEqual(
      Object.fromEntries(expected.map(([key, score]) => [key, expect.closeTo(score, 5)])),
    );
    expect(hits).toEqual(hits.toSorted((a, b) => b.score - a.score));
  };
  fc.assert(fc.property(fc.array(write, { maxLength: 20 }), words, agrees), fuzzRun(1, 200));
});

test("a write after a fork analyzes none of the shared rows again", () => {
  const base = VectorSet.empty(1).put(Array.from({ length: 50 }, (_, n) => row(`k${n}`, "a b")));
  const shared = postingsOf(base.segments[0], FIELD);
  const fork = base.put([row("k1", "c")]).delete(["k2"]);
  expect(postingsOf(fork.segments[0], FIELD)).toBe(shared);
  const count = (set) => rankByText(set, { queries: [{ ...FIELD, text: "a" }], topK: 100 }).length;
  expect([count(base), count(fork)]).toEqual([50, 48]);
});
