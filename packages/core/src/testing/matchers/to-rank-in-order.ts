import { checkArgument, type Sort } from "./arguments.js";
import { show, showList } from "./print/values.js";
import { type Ranked, requireRanking } from "./ranking/read-ranking.js";
import { placeOf, standing, standings, wantedKey } from "./ranking/standings.js";
import { type Verdict, verdict } from "./verdict.js";

const SOME_KEYS: Sort = {
  name: "a list of one or more",
  accepts: (keys) => Array.isArray(keys) && keys.length > 0,
};

export function toRankInOrder(subject: unknown, given: unknown[]): Verdict {
  const ranking = requireRanking("toRankInOrder", subject);
  checkArgument("toRankInOrder", "the keys", given, SOME_KEYS);
  const keys = given.map((key) => wantedKey("toRankInOrder", key));
  const places: number[] = [];
  for (const key of keys) {
    const place = placeOf(ranking, key, (places.at(-1) ?? -1) + 1);
    if (place === -1) break;
    places.push(place);
  }

  const pass = places.length === keys.length;
  return verdict(pass, (to) => [
    `Expected ${showList(keys)} ${to} rank in that order, but ${pass ? "they do" : breach(ranking, keys, places)}.`,
    standings(ranking, pass ? places : keys.map((key) => placeOf(ranking, key))),
  ]);
}

/** Why the key after those that were placed has no place. */
function breach(ranking: Ranked[], keys: unknown[], places: number[]): string {
  const key = keys[places.length];
  if (placeOf(ranking, key) === -1) return standing(ranking, key, show(key));
  return `${show(key)} does not come after ${show(keys[places.length - 1])}`;
}
