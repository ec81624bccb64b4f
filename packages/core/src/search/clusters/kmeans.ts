import type { Metric } from "../../api/indexes.js";
import { Random } from "../../support/random.js";
import { stillWorking } from "../../support/still-working.js";
import { distances } from "../metrics.js";
import { centreOf } from "./centre.js";

/** One start can settle in a poor optimum, so the tightest of a few is kept. */
const STARTS = 4;
const MAX_ROUNDS = 100;

interface Assignment {
  /** For each point, the position of its nearest centre and the squared distance to it. */
  clusters: number[];
  gaps: number[];
}

/** The cluster of each vector. Under cosine only directions count, so the vectors are first scaled to length 1. */
export function kmeans(
  vectors: readonly Float32Array[],
  metric: Metric,
  k: number,
  seed: number,
): { clusterOf: number[]; inertia: number } {
  const points = vectors.map((vector) => (metric === "cosine" ? toUnitLength(vector) : vector));
  const random = new Random(seed);
  const best = Array.from({ length: STARTS }, () => settle(points, firstCentres(points, k, random))).reduce(
    (tightest, next) => (sum(next.gaps) < sum(tightest.gaps) ? next : tightest),
  );
  return { clusterOf: best.clusters, inertia: sum(best.gaps) };
}

/** k-means++. It stops short of `k` when there are no more distinct points. */
function firstCentres(points: Float32Array[], k: number, random: Random): Float32Array[] {
  const centres: Float32Array[] = [];
  let gaps: number[] = [];
  let next = points[random.below(points.length)];
  while (next && centres.length < k) {
    centres.push(next);
    gaps = assign(points, [next]).gaps.map((gap, place) => Math.min(gap, gaps[place] ?? gap));
    let draw = random.next() * sum(gaps);
    next = points.find((_, place) => {
      draw -= gaps[place] as number;
      return draw < 0;
    });
  }
  return centres;
}

/** Lloyd's algorithm. */
function settle(points: Float32Array[], first: Float32Array[]): Assignment {
  let centres = first;
  let assignment = assign(points, centres);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { clusters } = assignment;
    const members = centres.map((): Float32Array[] => []);
    for (const [place, point] of points.entries()) members[clusters[place] as number]?.push(point);
    centres = centres.map((centre, cluster) => mean(members[cluster] as Float32Array[]) ?? centre);
    assignment = assign(points, centres);
    if (assignment.clusters.every((cluster, place) => cluster === clusters[place])) break;
  }
  return assignment;
}

function assign(points: Float32Array[], centres: Float32Array[]): Assignment {
  const assignment: Assignment = { clusters: [], gaps: [] };
  for (const point of points) {
    stillWorking();
    const gaps = centres.map((centre) => distances.euclidean(point, centre, 0));
    const least = gaps.reduce((a, b) => Math.min(a, b));
    assignment.clusters.push(gaps.indexOf(least));
    assignment.gaps.push(least);
  }
  return assignment;
}

function mean(points: Float32Array[]): Float32Array | undefined {
  return points.length === 0 ? undefined : Float32Array.from(centreOf(points, false));
}

function toUnitLength(vector: Float32Array): Float32Array {
  const length = Math.sqrt(vector.reduce((squares, component) => squares + component * component, 0));
  return vector.map((component) => component / length);
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}
