import { matches } from "./compare/matches.js";
import { show } from "./print/values.js";
import { requireRanking } from "./ranking/read-ranking.js";
import { placeOf, standing, standings, wantedKey } from "./ranking/standings.js";
import { keysAt, tiedPlaces, tieVerdict } from "./ranking/ties.js";
import { type MatcherState, type Verdict, verdict } from "./verdict.js";

export function toRankFirst(this: MatcherState | undefined, subject: unknown, given: unknown): Verdict {
  const ranking = requireRanking("toRankFirst", subject);
  const key = wantedKey("toRankFirst", given);
  const place = placeOf(ranking, key);
  const leaders = tiedPlaces(ranking, 0);
  const rivals = leaders.filter((leader) => !matches(ranking[leader]?.key, key));

  if (rivals.length > 0 && rivals.length < leaders.length) {
    return tieVerdict(
      this,
      ranking,
      [place],
      (to) =>
        `Expected ${show(key)} ${to} rank first, but it ties for first place with ${keysAt(ranking, rivals)}.`,
    );
  }
  return verdict(place === 0, (to) => [
    `Expected ${show(key)} ${to} rank first, but ${standing(ranking, key)}.`,
    standings(ranking, [place]),
  ]);
}
