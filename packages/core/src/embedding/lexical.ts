import type { Embedder } from "./embedder.js";
import { isCommon, wordsOf } from "./words.js";

// Users store these vectors, so no change to this file or to words.ts may alter them. Only integer
// hashing, +, *, / and sqrt are used: IEEE 754 fixes their results, unlike those of log or pow.
const VERSION = "lexical-1";

const COMMON_WORD = 0.15;
const WHOLE_WORD = 0.6;
const TRIGRAMS = 0.8;
const PAIR = 0.3;
// A heavy feature is spread over several slots, so that one collision cannot pass for a shared word.
const WORD_SLOTS = 4;
const EDGE = 0x20;

/** The built-in embedder. It ignores the model, so that an app's queries meet seeded vectors. */
export const lexicalEmbedder: Embedder = {
  embed: async (texts, { dimension }) => texts.map((text) => embedLexically(text, dimension)),
  fingerprint: () => VERSION,
  close: async () => undefined,
};

/** A unit vector of hashed words, their trigrams and pairs of neighbouring words. */
export function embedLexically(text: string, dimension: number): Float32Array {
  const sums = new Float64Array(dimension);
  const counts = new Map<string, number>();
  let previous: string | undefined;
  const pairs = new Map<number, number>();
  for (const word of wordsOf(text)) {
    counts.set(word, (counts.get(word) ?? 0) + 1);
    if (isCommon(word)) continue;
    if (previous !== undefined) {
      const pair = hashText(word, mix(hashText(previous)));
      pairs.set(pair, (pairs.get(pair) ?? 0) + 1);
    }
    previous = word;
  }
  // The square root keeps a repeated word from outweighing the rest.
  for (const [word, count] of counts)
    addWord(sums, word, Math.sqrt(count) * (isCommon(word) ? COMMON_WORD : 1));
  for (const [pair, count] of pairs) add(sums, pair, Math.sqrt(count) * PAIR);

  // A text may have no words, or they may cancel out, and a cosine index rejects a zero vector.
  if (lengthOf(sums) === 0) add(sums, hashText(text), 1);
  const length = lengthOf(sums);
  const vector = new Float32Array(dimension);
  for (let i = 0; i < dimension; i++) vector[i] = (sums[i] as number) / length;
  return vector;
}

function addWord(sums: Float64Array, word: string, weight: number): void {
  const hash = hashText(word);
  for (let slot = 0; slot < WORD_SLOTS; slot++) {
    add(sums, step(hash, slot), (weight * WHOLE_WORD) / Math.sqrt(WORD_SLOTS));
  }
  const share = (weight * TRIGRAMS) / Math.sqrt(word.length);
  for (let i = 0; i < word.length; i++) {
    const before = i === 0 ? EDGE : word.charCodeAt(i - 1);
    const after = i === word.length - 1 ? EDGE : word.charCodeAt(i + 1);
    add(sums, step(step(step(0x9e3779b9, before), word.charCodeAt(i)), after), share);
  }
}

/** The hash picks a slot and a sign, so that collisions cancel out on average. */
function add(sums: Float64Array, hash: number, weight: number): void {
  const mixed = mix(hash);
  const slot = (mixed >>> 1) % sums.length;
  sums[slot] = (sums[slot] as number) + (mixed & 1 ? weight : -weight);
}

export function lengthOf(vector: Float32Array | Float64Array): number {
  let squares = 0;
  for (const value of vector) squares += value * value;
  return Math.sqrt(squares);
}

/** FNV-1a over UTF-16 code units. */
function hashText(text: string, start = 0x811c9dc5): number {
  let hash = start;
  for (let i = 0; i < text.length; i++) hash = step(hash, text.charCodeAt(i));
  return hash;
}

function step(hash: number, unit: number): number {
  return Math.imul(hash ^ unit, 0x01000193);
}

/** MurmurHash3's finaliser, which spreads every input bit over the result. */
function mix(hash: number): number {
  let mixed = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}
