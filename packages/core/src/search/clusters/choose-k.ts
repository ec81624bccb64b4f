import { bentoError } from "../../api/bento-error.js";
import type { KScore } from "../../api/indexes.js";
import { Random } from "../../support/random.js";
import type { IndexMetric } from "../pairs/close-pairs.js";
import { kmeans } from "./kmeans.js";
import { silhouette } from "./silhouette.js";

const DEFAULT_MAX_K = 10;
/** Every k is tried, so a large index is scored on a sample. */
const SAMPLE = 2000;

interface Choice {
  k: "silhouette" | "elbow";
  maxK?: number;
  seed?: number;
}

/** Tries each k from 1 to `maxK`. Of two that score alike, the smaller wins. */
export function chooseK(
  all: readonly Float32Array[],
  metric: IndexMetric,
  { k: by, maxK = DEFAULT_MAX_K, seed = 0 }: Choice,
): { k: number; scores: KScore[] } {
  if (all.length < 3) {
    throw bentoError(
      "TooFewVectors",
      `Choosing k takes 3 or more vectors, but there are ${all.length}. Give "k" a number.`,
    );
  }
  const vectors = all.length > SAMPLE ? new Random(seed).shuffled(all).slice(0, SAMPLE) : all;
  const scores = Array.from({ length: Math.min(maxK, vectors.length) }, (_, place): KScore => {
    const { clusterOf, inertia } = kmeans(vectors, metric, place + 1, seed);
    const clusters = [...new Set(clusterOf)].map((own) => vectors.filter((_, i) => clusterOf[i] === own));
    return { k: place + 1, silhouette: silhouette(clusters, metric), inertia };
  });
  const quality = by === "elbow" ? belowChord(scores) : (score: KScore) => score.silhouette;
  const { k } = scores.slice(1).reduce((best, next) => (quality(next) > quality(best) ? next : best));
  return { k, scores };
}

/** The elbow is where the inertia lies furthest below the straight line between its two ends. */
function belowChord(scores: KScore[]): (score: KScore) => number {
  const [first, last] = [scores[0] as KScore, scores.at(-1) as KScore];
  const slope = (last.inertia - first.inertia) / (last.k - first.k);
  return ({ k, inertia }) => first.inertia + slope * (k - first.k) - inertia;
}
