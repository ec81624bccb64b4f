import { checkArgument, type Sort } from "./arguments.js";
import { show, showList } from "./print/values.js";
import { type Ranked, requireRanking } from "./ranking/read-ranking.js";
import { placeOf, standing, standings, wantedKey } from "./ranking/standings.js";
import { keysAt, tiedPlaces, tieVerdict } from "./ranking/ties.js";
import { type MatcherState, type Verdict, verdict } from "./verdict.js";

const SOME_KEYS: Sort = {
  name: "a list of one or more",
  accepts: (keys) => Array.isArray(keys) && keys.length > 0,
};

export function toRankInOrder(this: MatcherState | undefined, subject: unknown, given: unknown[]): Verdict {
  const ranking = requireRanking("toRankInOrder", subject);
  checkArgument("toRankInOrder", "the keys", given, SOME_KEYS);
  const keys = given.map((key) => wantedKey("toRankInOrder", key));
  const places = placesOf(ranking, keys, (place) => place + 1);
  const pass = places.length === keys.length;
  // The same with every tie against the keys, or if they fail, with every tie in their favour.
  const otherwise = placesOf(ranking, keys, (place) =>
    pass ? (tiedPlaces(ranking, place).at(-1) as number) + 1 : (tiedPlaces(ranking, place)[0] as number),
  );
  if (pass !== (otherwise.length === keys.length)) {
    const tie = (pass ? places : otherwise).map((place) => tiedPlaces(ranking, place));
    const tied = tie.find(([first], i) => first === tie[i + 1]?.[0]) ?? [];
    if (tied.length > 1) {
      return tieVerdict(
        this,
        ranking,
        tied,
        (to) => `Expected ${showList(keys)} ${to} rank in that order, but ${keysAt(ranking, tied)} tie.`,
      );
    }
  }
  return verdict(pass, (to) => [
    `Expected ${showList(keys)} ${to} rank in that order, but ${pass ? "they do" : breach(ranking, keys, places)}.`,
    standings(ranking, pass ? places : keys.map((key) => placeOf(ranking, key))),
  ]);
}

/** The places of as many keys as come in order. `next` says where the key after a place may be. */
function placesOf(ranking: Ranked[], keys: unknown[], next: (place: number) => number): number[] {
  const places: number[] = [];
  for (const key of keys) {
    const last = places.at(-1);
    const place = placeOf(ranking, key, last === undefined ? 0 : next(last));
    if (place === -1) break;
    places.push(place);
  }
  return places;
}

/** Why the key after those that were placed has no place. */
function breach(ranking: Ranked[], keys: unknown[], places: number[]): string {
  const key = keys[places.length];
  if (placeOf(ranking, key) === -1) return standing(ranking, key, show(key));
  return `${show(key)} does not come after ${show(keys[places.length - 1])}`;
}
