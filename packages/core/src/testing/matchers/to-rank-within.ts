import { checkArgument, POSITIVE } from "./arguments.js";
import { show } from "./print/values.js";
import { isHit, requireRanking } from "./ranking/read-ranking.js";
import { placeOf, rankingValues, standing, standings, wantedKey } from "./ranking/standings.js";
import { keysAt, tiedPlaces, tieVerdict } from "./ranking/ties.js";
import { type MatcherState, type Verdict, verdict } from "./verdict.js";

export function toRankWithin(
  this: MatcherState | undefined,
  subject: unknown,
  given: unknown,
  k: number,
): Verdict {
  const { results: ranking, returned } = requireRanking("toRankWithin", subject);
  const key = wantedKey("toRankWithin", given);
  checkArgument("toRankWithin", "k", k, POSITIVE);
  const place = placeOf(ranking, key);
  const tied = tiedPlaces(ranking, place);
  const rivals = tied.filter((other) => !isHit(ranking[other], key));
  const [best = place] = tied;
  const depth = Math.min(k, returned);
  if (place !== -1 && best < depth && best + rivals.length >= depth) {
    return tieVerdict(
      this,
      ranking,
      [place],
      (to) =>
        `Expected ${show(key)} ${to} rank within the top ${k}, but that hangs on its tie with ${keysAt(ranking, rivals)}.`,
    );
  }
  const shown = ranking.slice(0, returned);
  return verdict(
    place !== -1 && place < depth,
    (to) => [
      `Expected ${show(key)} ${to} rank within the top ${k}, but ${standing(shown, key)}.`,
      standings(shown, [place]),
    ],
    () => rankingValues(shown, [key], k),
  );
}
