import { show } from "./print/values.js";
import { isHit, requireRanking } from "./ranking/read-ranking.js";
import { placeOf, rankingValues, standing, standings, wantedKey } from "./ranking/standings.js";
import { keysAt, tiedPlaces, tieVerdict } from "./ranking/ties.js";
import { type MatcherState, type Verdict, verdict } from "./verdict.js";

export function toRankFirst(this: MatcherState | undefined, subject: unknown, given: unknown): Verdict {
  const { results: ranking, returned } = requireRanking("toRankFirst", subject);
  const key = wantedKey("toRankFirst", given);
  const place = placeOf(ranking, key);
  const leaders = tiedPlaces(ranking, 0);
  const rivals = leaders.filter((leader) => !isHit(ranking[leader], key));

  if (rivals.length > 0 && rivals.length < leaders.length) {
    return tieVerdict(
      this,
      ranking,
      [place],
      (to) =>
        `Expected ${show(key)} ${to} rank first, but it ties for first place with ${keysAt(ranking, rivals)}.`,
    );
  }
  const shown = ranking.slice(0, returned);
  return verdict(
    place === 0,
    (to) => [
      `Expected ${show(key)} ${to} rank first, but ${standing(shown, key)}.`,
      standings(shown, [place]),
    ],
    () => rankingValues(shown, [key], 1),
  );
}
