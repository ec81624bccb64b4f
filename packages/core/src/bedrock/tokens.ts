// AWS's rule of thumb. The models' own tokenisers are not public.
export const CHARACTERS_PER_TOKEN = 4;

export function countTokens(...texts: readonly string[]): number {
  return texts.reduce((sum, text) => sum + Math.ceil(text.length / CHARACTERS_PER_TOKEN), 0);
}

/** At most `length` characters of a text, from the end that is to be kept. */
export function keep(end: "start" | "end", text: string, length: number): string {
  return end === "start" ? text.slice(0, length) : text.slice(-length);
}
