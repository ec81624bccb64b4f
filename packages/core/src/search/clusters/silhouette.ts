import { Random } from "../../support/random.js";
import { stillWorking } from "../../support/still-working.js";
import { distances } from "../metrics.js";
import type { IndexMetric } from "../pairs/close-pairs.js";
import { inverseLength } from "../pairs/points.js";
import { centreOf } from "./centre.js";

/** Multiplications to spend. Past that, a seeded sample of the points is scored. */
const BUDGET = 2e8;
const MIN_SAMPLE = 200;
/** How many members represent a cluster, where measuring to all would pass the budget. */
const REFERENCES = 16;
/** Distances this close, relative to their scale, differ only by rounding. */
const ROUNDING = 1e-12;

type Cluster = readonly Float32Array[];

interface Point {
  vector: Float32Array;
  /** What scales it to length 1, under cosine. */
  scale: number;
}

/** The sum of the distances from a point to a cluster's members. */
type Total = (point: Point) => number;

/** The mean silhouette coefficient. As in scikit-learn, a point alone in its cluster scores 0. */
export function silhouette(clusters: readonly Cluster[], metric: IndexMetric): number {
  if (clusters.length < 2) return 0;
  const points = clusters.flatMap((members, own) => members.map((vector) => ({ vector, own })));
  const dimension = points[0]?.vector.length ?? 1;
  const references = points.length ** 2 * dimension <= BUDGET ? Infinity : REFERENCES;
  const measured = ({ length }: Cluster): number => (metric === "cosine" ? 1 : Math.min(length, references));
  const costOfPoint = dimension * clusters.reduce((sum, members) => sum + measured(members), 0);
  const size = Math.max(MIN_SAMPLE, Math.floor(BUDGET / costOfPoint));
  const random = new Random(0);
  const sample = size < points.length ? random.shuffled(points).slice(0, size) : points;

  const prepared = sample.map(({ vector, own }) => ({
    vector,
    own,
    scale: metric === "cosine" ? inverseLength(vector) : 1,
    within: 0,
    between: Infinity,
  }));
  // Cluster by cluster, so that one centre is held at a time.
  for (const [cluster, members] of clusters.entries()) {
    stillWorking();
    const total = metric === "cosine" ? cosineTotal(members) : euclideanTotal(members, references, random);
    for (const point of prepared) {
      const sum = total(point);
      if (point.own === cluster) point.within = sum / (members.length - 1);
      else point.between = Math.min(point.between, sum / members.length);
    }
  }

  let sum = 0;
  for (const { own, within, between } of prepared) {
    const scale = metric === "cosine" ? 1 : Math.max(within, between);
    if (clusters[own]?.length === 1 || Math.abs(between - within) <= ROUNDING * scale) continue;
    sum += (between - within) / Math.max(within, between);
  }
  return sum / sample.length;
}

/** The mean cosine distance to a cluster's members is exactly 1 minus the product with their mean direction. */
function cosineTotal(members: Cluster): Total {
  const centre = centreOf(members, true);
  return ({ vector, scale }) => {
    let product = 0;
    for (let i = 0; i < centre.length; i++) product += (vector[i] as number) * (centre[i] as number);
    const mean = 1 - product * scale;
    return mean < ROUNDING ? 0 : mean * members.length;
  };
}

/**
 * The mean squared distance to a large cluster follows exactly from its centre and spread. A few members
 * then show how far the mean distance falls short of its root, which varies little.
 */
function euclideanTotal(members: Cluster, references: number, random: Random): Total {
  const squared = distances.euclidean;
  if (members.length <= references) {
    return ({ vector }) => members.reduce((sum, other) => sum + Math.sqrt(squared(vector, other, 0)), 0);
  }
  const centre = Float32Array.from(centreOf(members, false));
  const spread = members.reduce((sum, member) => sum + squared(member, centre, 0), 0) / members.length;
  return ({ vector }) => {
    let [roots, squares] = [0, 0];
    for (let taken = 0; taken < references; taken++) {
      const apart = squared(vector, members[random.below(members.length)] as Float32Array, 0);
      roots += Math.sqrt(apart);
      squares += apart;
    }
    const shortfall = squares === 0 ? 1 : roots / Math.sqrt(squares * references);
    return members.length * shortfall * Math.sqrt(squared(vector, centre, 0) + spread);
  };
}
