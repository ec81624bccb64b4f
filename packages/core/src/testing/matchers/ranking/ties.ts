import { showList } from "../print/values.js";
import { type MatcherState, type Verdict, verdict } from "../verdict.js";
import type { Ranked } from "./read-ranking.js";
import { standings } from "./standings.js";

export const TIE_ADVICE =
  "AWS may return tied results in any order. Make the query or the data tell them apart.";

/** The places around this one, itself included, whose distance or score is the same. */
export function tiedPlaces(ranking: Ranked[], place: number): number[] {
  const value = ranking[place]?.measure?.value;
  const ties = (other: number): boolean => value !== undefined && ranking[other]?.measure?.value === value;
  let first = place;
  while (ties(first - 1)) first--;
  const places = [];
  for (let each = first; each <= place || ties(each); each++) places.push(each);
  return places;
}

export function keysAt(ranking: Ranked[], places: number[]): string {
  return showList(places.map((place) => ranking[place]?.key as string));
}

/** For an answer that hangs on a tie. That shows neither the claim nor its opposite, so it fails both ways. */
export function tieVerdict(
  state: MatcherState | undefined,
  ranking: Ranked[],
  marked: number[],
  claim: (to: string) => string,
): Verdict {
  return verdict(state?.isNot === true, (to) => [claim(to), standings(ranking, marked), TIE_ADVICE]);
}
