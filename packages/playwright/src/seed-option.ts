interface Test {
  use(options: { s3Seed?: unknown }): void;
  extend(fixtures: object): Test;
}

/** What the second item has in Playwright's own `[value, settings]`. No manifest has these keys. */
const FIXTURE_SETTINGS = ["scope", "option", "auto", "box", "timeout", "title"];

/** Makes `use` take every form of `s3Seed`, on this test and on those that extend it. */
export function takingEverySeed(given: object): object {
  const test = given as Test;
  const { use, extend } = test;
  test.use = (options) => use(options?.s3Seed ? { ...options, s3Seed: wrapped(options.s3Seed) } : options);
  test.extend = (fixtures) => takingEverySeed(extend(fixtures)) as Test;
  return test;
}

/** Playwright takes a function for a fixture, and a list's second item, if an object, for that fixture's settings. */
function wrapped(seed: unknown): unknown {
  if (typeof seed === "function" && seed.length < 2) return { setup: seed };
  if (!Array.isArray(seed)) return seed;
  const hasSettings = FIXTURE_SETTINGS.some((name) => name in Object(seed[1]));
  return hasSettings ? seed : [seed, { scope: "test" }];
}
