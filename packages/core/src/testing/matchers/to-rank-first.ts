import { matches } from "./compare/matches.js";
import { show, showList } from "./print/values.js";
import { type Ranked, requireRanking } from "./ranking/read-ranking.js";
import { placeOf, standing, standings, wantedKey } from "./ranking/standings.js";
import { type MatcherState, type Verdict, verdict } from "./verdict.js";

export function toRankFirst(this: MatcherState | undefined, subject: unknown, given: unknown): Verdict {
  const ranking = requireRanking("toRankFirst", subject);
  const key = wantedKey("toRankFirst", given);
  const place = placeOf(ranking, key);
  const leaders = leadersOf(ranking);
  const rivals = leaders.filter((leader) => !matches(leader, key));

  if (rivals.length > 0 && rivals.length < leaders.length) {
    // A tie shows neither that the key is first nor that it is not, so it fails both ways.
    return verdict(this?.isNot === true, (to) => [
      `Expected ${show(key)} ${to} rank first, but it ties for first place with ${showList(rivals)}.`,
      standings(ranking, [place]),
      "AWS may return tied results in any order. Make the query or the data tell them apart.",
    ]);
  }
  return verdict(place === 0, (to) => [
    `Expected ${show(key)} ${to} rank first, but ${standing(ranking, key)}.`,
    standings(ranking, [place]),
  ]);
}

/** The keys that share the first result's distance or score. */
function leadersOf(ranking: Ranked[]): string[] {
  const best = ranking[0]?.measure?.value;
  const end = ranking.findIndex(
    (result, place) => place > 0 && (best === undefined || result.measure?.value !== best),
  );
  return ranking.slice(0, end === -1 ? undefined : end).map((result) => result.key);
}
