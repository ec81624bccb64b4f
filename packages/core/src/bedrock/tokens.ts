// An estimate. Titan's tokenizer is not public, and the others' vocabularies take megabytes. The rates
// follow OpenAI's cl100k_base: docs/reference/embeddings.md gives the error.

/** A run of ASCII letters, of digits, of ASCII punctuation or of white space, or one other character. */
const PIECE = /([A-Za-z]+)|(\d+)|([!-/:-@[-`{-~]+)|(\s+)|./gsu;
const ACCENTED = /[\u00c0-\u024f\u1e00-\u1eff]|[\u0300-\u036f]/g;
/** A text with this share of accented letters is not English, so its words break into more tokens. */
const ACCENTED_SHARE = 0.003;
/** The longest words that count as one token. */
const ENGLISH_WORD = 8;
const OTHER_WORD = 4;
const LETTERS_PER_TOKEN = 4;
const DIGITS_PER_TOKEN = 3;
const MARKS_PER_TOKEN = 3;
const SPACES_PER_TOKEN = 16;

/** Tokens for one character, by the last code point of each range. */
const RATES: readonly (readonly [last: number, tokens: number])[] = [
  [0x036f, 0.7], // accented Latin letters, and combining accents
  [0x03ff, 1], // Greek
  [0x052f, 0.55], // Cyrillic
  [0x058f, 2], // Armenian
  [0x05ff, 1.2], // Hebrew
  [0x08ff, 0.85], // Arabic
  [0x097f, 1.2], // Devanagari
  [0x0dff, 1.5], // the other scripts of India
  [0x0e7f, 1], // Thai
  [0x1dff, 2], // Lao, Myanmar, Georgian, Ethiopic, Khmer
  [0x1fff, 0.7], // Vietnamese letters
  [0x30ff, 1], // punctuation, symbols and kana
  [0xffff, 1.25], // Chinese characters and Hangul
];
const ASTRAL_RATE = 2.5;

/** Calls `visit` with the length and the estimated tokens of each piece, in order. */
function eachPiece(text: string, visit: (length: number, tokens: number) => void): void {
  const isEnglish = (text.match(ACCENTED)?.length ?? 0) < text.length * ACCENTED_SHARE;
  for (const match of text.matchAll(PIECE)) visit(match[0].length, tokensOf(match, isEnglish));
}

function tokensOf([piece, letters, digits, marks, spaces]: RegExpMatchArray, isEnglish: boolean): number {
  const { length } = piece;
  if (letters) return 1 + Math.max(0, length - (isEnglish ? ENGLISH_WORD : OTHER_WORD)) / LETTERS_PER_TOKEN;
  if (digits) return Math.ceil(length / DIGITS_PER_TOKEN);
  if (marks) return Math.ceil(length / MARKS_PER_TOKEN);
  // One space belongs to the word after it.
  if (spaces) return Math.ceil((length - 1) / SPACES_PER_TOKEN);
  const code = piece.codePointAt(0) as number;
  return RATES.find(([last]) => code <= last)?.[1] ?? ASTRAL_RATE;
}

export function countTokens(...texts: readonly string[]): number {
  let total = 0;
  for (const text of texts) {
    let tokens = 0;
    eachPiece(text, (_length, more) => {
      tokens += more;
    });
    total += Math.max(Math.ceil(tokens), Math.min(text.length, 1));
  }
  return total;
}

/** At most `length` characters of a text, from the end that is to be kept. */
export function keep(end: "start" | "end", text: string, length: number): string {
  return end === "start" ? text.slice(0, length) : text.slice(-length);
}

/** About `maxTokens` tokens of a text, from the end that is to be kept. */
export function keepTokens(end: "start" | "end", text: string, maxTokens: number): string {
  const pieces: [length: number, tokens: number][] = [];
  eachPiece(text, (length, tokens) => pieces.push([length, tokens]));
  let [kept, room] = [0, maxTokens];
  for (const [length, tokens] of end === "start" ? pieces : pieces.reverse()) {
    if (tokens > room) {
      // A long run is cut in the middle, but never a surrogate pair, and something is always kept.
      const part = length > 2 ? Math.floor((length * room) / tokens) : 0;
      return keep(end, text, kept + part || length);
    }
    kept += length;
    room -= tokens;
  }
  return text;
}
