/** What is added to each fuzz test's seed, and how many times as long it runs. CI sets neither. */
const SHIFT = Number(process.env.BENTO_FUZZ_SEED ?? 0);
const SCALE = Number(process.env.BENTO_FUZZ_SCALE ?? 1);

/** The parameters of a fuzz test, as fast-check takes them. */
export function fuzzRun(seed, numRuns) {
  return { seed: seed + SHIFT, numRuns: Math.ceil(numRuns * SCALE) };
}
