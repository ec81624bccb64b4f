function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Milliseconds for one call of `work`, as the mean of `times` calls in a row. */
export async function time(work, times = 1) {
  const start = performance.now();
  for (let n = 0; n < times; n++) await work(n);
  return (performance.now() - start) / times;
}

/**
 * Runs every contender once a round, each round starting one further on, and gives their medians.
 * A contender gives a number, or an object of numbers. The first `warmUp` rounds do not count.
 */
export async function interleave(contenders, { rounds, warmUp = 1 }) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      const sample = await contenders[name](round);
      if (round >= warmUp) samples[name].push(sample);
    }
  }
  return mapValues(samples, (taken) =>
    typeof taken[0] === "number"
      ? median(taken)
      : mapValues(taken[0], (_, field) => median(taken.map((sample) => sample[field]))),
  );
}

export function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));
}
