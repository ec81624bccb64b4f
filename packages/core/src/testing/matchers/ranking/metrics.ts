export interface Scores {
  /** The share of the relevant keys that were returned. */
  recall: number;
  /** One over the rank of the first relevant key. */
  mrr: number;
  /** The gains, each divided by log2(rank + 1), over the same sum for the best possible order. */
  ndcg: number;
}

/** Scores the top `k` of one query's results. `grades` holds the relevant keys, each with a gain above 0. */
export function scoreQuery(keys: readonly string[], grades: ReadonlyMap<string, number>, k: number): Scores {
  // Several chunks of one document may share a key, which counts once.
  const unseen = new Map(grades);
  const gains = keys.slice(0, k).map((key) => {
    const gain = unseen.get(key) ?? 0;
    unseen.delete(key);
    return gain;
  });
  const first = gains.findIndex((gain) => gain > 0);
  const ideal = [...grades.values()].sort((a, b) => b - a).slice(0, k);
  return {
    recall: (grades.size - unseen.size) / grades.size,
    mrr: first === -1 ? 0 : 1 / (first + 1),
    ndcg: discounted(gains) / discounted(ideal),
  };
}

function discounted(gains: readonly number[]): number {
  return gains.reduce((sum, gain, place) => sum + gain / Math.log2(place + 2), 0);
}
