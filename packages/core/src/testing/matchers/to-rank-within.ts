import { checkArgument, POSITIVE } from "./arguments.js";
import { matches } from "./compare/matches.js";
import { show } from "./print/values.js";
import { requireRanking } from "./ranking/read-ranking.js";
import { placeOf, standing, standings, wantedKey } from "./ranking/standings.js";
import { keysAt, tiedPlaces, tieVerdict } from "./ranking/ties.js";
import { type MatcherState, type Verdict, verdict } from "./verdict.js";

export function toRankWithin(
  this: MatcherState | undefined,
  subject: unknown,
  given: unknown,
  k: number,
): Verdict {
  const ranking = requireRanking("toRankWithin", subject);
  const key = wantedKey("toRankWithin", given);
  checkArgument("toRankWithin", "k", k, POSITIVE);
  const place = placeOf(ranking, key);
  const tied = tiedPlaces(ranking, place);
  const rivals = tied.filter((other) => !matches(ranking[other]?.key, key));
  const [best = place] = tied;
  if (place !== -1 && best < k && best + rivals.length >= k) {
    return tieVerdict(
      this,
      ranking,
      [place],
      (to) =>
        `Expected ${show(key)} ${to} rank within the top ${k}, but that hangs on its tie with ${keysAt(ranking, rivals)}.`,
    );
  }
  return verdict(place !== -1 && place < k, (to) => [
    `Expected ${show(key)} ${to} rank within the top ${k}, but ${standing(ranking, key)}.`,
    standings(ranking, [place]),
  ]);
}
