import { once } from "../../support/lazy.js";

const IDEOGRAPH = String.raw`\p{sc=Han}\p{sc=Hiragana}`;
const KATAKANA = String.raw`\p{sc=Katakana}ーｰﾞﾟ`;
/** Scripts that put no spaces between words, and that only a dictionary can split. */
const SOUTH_EAST_ASIAN = String.raw`\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const UNSPACED = IDEOGRAPH + KATAKANA + SOUTH_EAST_ASIAN;
const ASCII_WORD = /(?:\w|(?<=[a-z])[.:'](?=[a-z])|(?<=\d)[.,;'](?=\d))+/g;
const BEYOND_ASCII = /[\u0080-\uffff]/;
/** Intl.Segmenter takes time in the square of its input's length. */
const MAX_SEGMENTED = 200;

// Unicode's word boundaries (UAX #29), as patterns because Intl.Segmenter is too slow for whole indexes.
// Compiled on first use, since Unicode classes are slow to build.
const patterns = once(() => {
  const letter = String.raw`(?![${UNSPACED}])\p{L}`;
  const joiner = String.raw`(?<=[\p{L}\p{M}])[.:'·](?=${letter})|(?<=\p{Nd})[.,;'](?=\p{Nd})`;
  const spaced = String.raw`(?:${letter}|[\p{Nd}_])(?:${letter}|[\p{M}\p{Nd}_]|${joiner})*`;
  const run = (scripts: string): string => `([${scripts}]{1,${MAX_SEGMENTED}})`;
  return {
    byCharacter: new RegExp(`${spaced}|[${IDEOGRAPH}]|[${KATAKANA}]+|${run(SOUTH_EAST_ASIAN)}`, "gu"),
    byDictionary: new RegExp(`${spaced}|${run(UNSPACED)}`, "gu"),
  };
});
const segmenter = once(() => new Intl.Segmenter("en", { granularity: "word" }));

/** A text's words in lower case. Chinese and Japanese characters each count as one, unless `byDictionary`. */
export function splitWords(text: string, byDictionary = false): string[] {
  const lower = text.toLowerCase();
  const words = BEYOND_ASCII.test(lower)
    ? splitAnyScript(lower.replaceAll("’", "'"), byDictionary)
    : (lower.match(ASCII_WORD) ?? []);
  return words.filter((word) => word[0] !== "_" || /[^_]/.test(word));
}

function splitAnyScript(text: string, byDictionary: boolean): string[] {
  const words: string[] = [];
  for (const [word, run] of text.matchAll(patterns()[byDictionary ? "byDictionary" : "byCharacter"])) {
    if (run === undefined) words.push(word);
    else for (const { segment, isWordLike } of segmenter().segment(run)) if (isWordLike) words.push(segment);
  }
  return words;
}
