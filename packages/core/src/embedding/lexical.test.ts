import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { embedLexically, lengthOf, lexicalEmbedder } from "./lexical.js";

function similarity(a, b, dimension = 1024) {
  const other = embedLexically(b, dimension);
  return embedLexically(a, dimension).reduce((sum, value, i) => sum + value * other[i], 0);
}

test("never changes its vectors, which users store", () => {
  const texts = [
    "A shark terrorises a beach town, a shark!",
    "Amélie",
    "東京の天気 🦈",
    "Привет, мир",
    "",
    "?!",
  ];
  const all = [3, 256, 1024, 3072].flatMap((size) => texts.map((text) => [...embedLexically(text, size)]));
  expect(createHash("sha256").update(JSON.stringify(all)).digest("hex")).toMatchInlineSnapshot(
    `"2970040ecfc6e6308fc82d0f0927d31b2cf15a2ad6908857d8e497e931d75b44"`,
  );
  expect([...embedLexically("shark", 4)]).toMatchInlineSnapshot(`
    [
      -0.36705657839775085,
      0.36705657839775085,
      0.4377405345439911,
      -0.7341131567955017,
    ]
  `);
});

test("gives a unit vector for any text at any dimension", () => {
  const dimension = fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 4096 }));
  const text = fc.oneof(fc.string(), fc.string({ unit: "binary" }));
  fc.assert(
    fc.property(text, dimension, (text, dimension) => {
      expect(lengthOf(embedLexically(text, dimension))).toBeCloseTo(1, 5);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("gives the same vector whatever the model", async () => {
  const [titan] = await lexicalEmbedder.embed(["shark"], { dimension: 256, model: "titan" });
  expect(await lexicalEmbedder.embed(["shark"], { dimension: 256, model: "cohere" })).toEqual([titan]);
});

test("ignores case, accents and punctuation, but not word order", () => {
  expect(embedLexically("AMÉLIE, à Paris!", 256)).toEqual(embedLexically("amelie a paris", 256));
  expect(similarity("dog bites man", "man bites dog")).toBeLessThan(0.99);
});

test.each([
  ["terrorised by sharks", "a shark terrorizes swimmers", "saved by the robots"],
  ["акула на пляже", "акулы напали на пляж", "робот на луне"],
  ["海辺のサメ", "巨大なサメが海辺の町を襲う", "宇宙のロボット"],
  ["ฉลามชายหาด", "ฉลามบุกเมืองชายหาด", "หุ่นยนต์ในอวกาศ"],
  ["상어 해변", "상어가 해변을 습격한다", "로봇이 우주를 여행한다"],
  ["قرش الشاطئ", "سمكة قرش تهاجم الشاطئ", "روبوت في الفضاء"],
  ["🦈", "🦈 🏖️", "🤖 🚀"],
])("%s is nearer to %s than to %s", (query, near, far) => {
  expect(similarity(query, near)).toBeGreaterThan(similarity(query, far) + 0.15);
});

test.each([256, 384, 512, 1024, 1536, 3072])(
  "finds Jaws among the sample films in %i dimensions",
  (dimension) => {
    const films = readFileSync(new URL("../../../../fixtures/movies.jsonl", import.meta.url), "utf8")
      .trim()
      .split("\n");
    const scored = films
      .map((line) => JSON.parse(line))
      .map(({ key, title, plot }) => ({
        key,
        score: similarity("shark terrorises a beach town", `${title} ${plot}`, dimension),
      }));
    const [first, second] = scored.sort((a, b) => b.score - a.score);
    expect(first.key).toBe("jaws");
    expect(first.score).toBeGreaterThan(second.score + 0.1);
  },
);
