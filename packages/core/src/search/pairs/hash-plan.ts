import { Random } from "../../support/random.js";
import { type Points, squaredGap } from "./points.js";

/** The chance that no table brings together a pair at exactly the greatest distance. It is less for a nearer one. */
const MISS = 1e-9;
/** Costs are in multiplications. Up to this, every pair is compared. */
const MAX_COST = 3e8;
const [PAIR_COST, PROJECTION_COST, INSERT_COST] = [12, 20, 40];
/** Two points that share a hash lie anywhere in memory, so comparing them starts with cache misses. */
const COLLISION_COST = 200;
const SAMPLE = 1000;
/** Cell widths to try, in multiples of the radius. */
const WIDTHS = [3, 4, 6, 8, 12, 16, 24, 48];
const MAX_PROJECTIONS = 32;

/** Each table hashes a point by the cells that `projections` random projections of it fall into. */
export interface HashPlan {
  width: number;
  projections: number;
  tables: number;
}

/** The cheapest way to hash these points, or nothing if comparing every pair is cheaper. */
export function planHashing(points: Points, squaredRadius: number): HashPlan | undefined {
  const count = points.vectors.length;
  const pairs = (count * (count - 1)) / 2;
  if (pairs * (points.dimension + PAIR_COST) <= MAX_COST) return undefined;
  const sample = samplePairs(points, squaredRadius);
  const mean = (value: (pair: SampledPair) => number): number =>
    sample.reduce((sum, pair) => sum + value(pair), 0) / sample.length;
  let least = pairs * mean(({ cost }) => cost);
  if (least <= MAX_COST) return undefined;

  // Far narrower cells would tell no more points apart, and rounding would begin to count.
  const radius = Math.max(Math.sqrt(squaredRadius), mean(({ gap }) => gap) / 1000);
  let best: HashPlan | undefined;
  for (const multiple of WIDTHS) {
    const width = multiple * radius;
    // A lower bound, from the mean size of a normal deviate.
    const nearShareCell = 1 - Math.sqrt(2 / Math.PI) / multiple;
    for (let projections = 1; projections <= MAX_PROJECTIONS; projections++) {
      const tables = Math.ceil(Math.log(MISS) / Math.log(1 - nearShareCell ** projections));
      const comparing =
        pairs * mean(({ gap, cost }) => shareCell(gap, width) ** projections * (cost + COLLISION_COST));
      const cost = tables * (count * (projections * PROJECTION_COST + INSERT_COST) + comparing);
      if (cost < least) [least, best] = [cost, { width, projections, tables }];
    }
  }
  return best;
}

interface SampledPair {
  gap: number;
  /** Of comparing the two, which stops once they are known to be too far apart. */
  cost: number;
}

function samplePairs(points: Points, squaredRadius: number): SampledPair[] {
  const count = points.vectors.length;
  const random = new Random(0);
  return Array.from({ length: SAMPLE }, () => {
    const first = random.below(count);
    const squared = squaredGap(points, first, (first + 1 + random.below(count - 1)) % count, Infinity);
    const share = squared <= squaredRadius ? 1 : squaredRadius / squared;
    return { gap: Math.sqrt(squared), cost: PAIR_COST + share * points.dimension };
  });
}

/** Roughly the chance that one projection puts two points this far apart into one cell. */
function shareCell(gap: number, width: number): number {
  return 1 / Math.sqrt(1 + 2 * Math.PI * (gap / width) ** 2);
}
