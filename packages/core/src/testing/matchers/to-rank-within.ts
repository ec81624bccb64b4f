import { checkArgument, POSITIVE } from "./arguments.js";
import { show } from "./print/values.js";
import { requireRanking } from "./ranking/read-ranking.js";
import { placeOf, standing, standings, wantedKey } from "./ranking/standings.js";
import { type Verdict, verdict } from "./verdict.js";

export function toRankWithin(subject: unknown, given: unknown, k: number): Verdict {
  const ranking = requireRanking("toRankWithin", subject);
  const key = wantedKey("toRankWithin", given);
  checkArgument("toRankWithin", "k", k, POSITIVE);
  const place = placeOf(ranking, key);
  return verdict(place !== -1 && place < k, (to) => [
    `Expected ${show(key)} ${to} rank within the top ${k}, but ${standing(ranking, key)}.`,
    standings(ranking, [place]),
  ]);
}
