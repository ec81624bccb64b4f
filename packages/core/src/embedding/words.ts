// Scripts that put no spaces between words. Each of their characters counts as a word.
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const ANY_WORD = String.raw`[${UNSPACED}\p{Extended_Pictographic}]|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+`;
const ASCII_WORD = /[a-z0-9]+/g;
const BEYOND_ASCII = /[\u0080-\uffff]/;
const ACCENTS_AND_SELECTORS = /[\u0300-\u036f]|\ufe0f/g;

let anyWord: RegExp | undefined;

/** The words of a text in any script, without case or accents. */
export function wordsOf(text: string): string[] {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase().match(ASCII_WORD) ?? [];
  // Compiled on first use, since Unicode classes are slow to build.
  anyWord ??= new RegExp(ANY_WORD, "gu");
  const folded = text.normalize("NFKD").toLowerCase().replace(ACCENTS_AND_SELECTORS, "").normalize("NFC");
  return folded.match(anyWord) ?? [];
}

const COMMON = new Set(
  `a about after all an and are as at be been but by can did do does for from had has have he her him his how i if
  in into is it its me my no not of on one or our out s she so than that the their them then there they this to
  up was we were what when where which while who whose why will with would you your`.split(/\s+/),
);

/** Whether a word is so frequent in English that sharing it says little. */
export function isCommon(word: string): boolean {
  return COMMON.has(word);
}
