import { type Scores, scoreQuery } from "./metrics.js";
import { namesOf, type Ranked, type Ranking } from "./read-ranking.js";
import { tiedPlaces } from "./ties.js";

type Grades = ReadonlyMap<string, number>;

/** One query's scores as returned, and the least and most that another order of its tied results gives. */
export interface ScoreRange {
  scores: Scores;
  worst: Scores;
  best: Scores;
  /** The last run of tied results that holds a relevant one. */
  tie: Ranked[];
}

/** A relevant key and the results that match it. */
interface Hits {
  gain: number;
  results: Ranked[];
}

type Order = (hits: Hits[], others: Ranked[]) => Ranked[];

const all = (hits: Hits[]): Ranked[] => hits.flatMap(({ results }) => results);

const BEST: Order = (hits, others) => [
  ...hits.toSorted((a, b) => b.gain - a.gain).flatMap(({ results }) => results.slice(0, 1)),
  ...hits.flatMap(({ results }) => results.slice(1)),
  ...others,
];
const LOWEST_GAIN: Order = (hits, others) => [...others, ...all(hits.toSorted((a, b) => a.gain - b.gain))];
/** The chunks of one document fill the most places for the least recall. */
const FEWEST_KEYS: Order = (hits, others) => [
  ...others,
  ...all(hits.toSorted((a, b) => b.results.length - a.results.length)),
];

export function scoreRange({ results, returned }: Ranking, grades: Grades, k: number): ScoreRange {
  const depth = Math.min(k, returned);
  const scoresOf = (order: Ranked[]): Scores =>
    scoreQuery(creditedKeys(order.slice(0, depth), grades), grades, k);
  const runs: Ranked[][] = [];
  for (let place = 0; place < depth; place += runs.at(-1)?.length ?? 1) {
    runs.push(tiedPlaces(results, place).map((each) => results[each] as Ranked));
  }
  const scores = scoresOf(results);
  const tie = runs.findLast(
    (run) => run.length > 1 && run.some((result) => keyFor(result, grades) !== undefined),
  );
  if (!tie) return { scores, worst: scores, best: scores, tie: [] };
  const tried = [
    scores,
    ...[BEST, LOWEST_GAIN, FEWEST_KEYS].map((order) => scoresOf(reordered(runs, grades, order))),
  ];
  const extreme = (pick: (...values: number[]) => number): Scores => ({
    recall: pick(...tried.map(({ recall }) => recall)),
    mrr: pick(...tried.map(({ mrr }) => mrr)),
    ndcg: pick(...tried.map(({ ndcg }) => ndcg)),
  });
  return { scores, worst: extreme(Math.min), best: extreme(Math.max), tie };
}

function keyFor(result: Ranked, grades: Grades): string | undefined {
  return namesOf(result).find((name) => grades.has(name));
}

/** Each result's key, or its document's where that is the relevant one and has not been found yet. */
function creditedKeys(results: Ranked[], grades: Grades): string[] {
  const unseen = new Map(grades);
  return results.map((result) => {
    const key = keyFor(result, unseen) ?? result.key;
    unseen.delete(key);
    return key;
  });
}

function reordered(runs: Ranked[][], grades: Grades, order: Order): Ranked[] {
  const unseen = new Map(grades);
  return runs.flatMap((run) => {
    const hits = new Map<string, Hits>();
    const others: Ranked[] = [];
    for (const result of run) {
      const key = keyFor(result, unseen);
      if (key === undefined) others.push(result);
      else if (!hits.get(key)?.results.push(result))
        hits.set(key, { gain: unseen.get(key) as number, results: [result] });
    }
    for (const key of hits.keys()) unseen.delete(key);
    return order([...hits.values()], others);
  });
}
