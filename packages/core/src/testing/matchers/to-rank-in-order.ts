import { checkArgument, type Sort } from "./arguments.js";
import { show, showList } from "./print/values.js";
import { isHit, type Ranked, requireRanking } from "./ranking/read-ranking.js";
import { placeOf, rankingValues, standing, standings, wantedKey } from "./ranking/standings.js";
import { keysAt, tiedPlaces, tieVerdict } from "./ranking/ties.js";
import { type MatcherState, type Verdict, verdict } from "./verdict.js";

const SOME_KEYS: Sort = {
  name: "a list of one or more",
  accepts: (keys) => Array.isArray(keys) && keys.length > 0,
};

export function toRankInOrder(this: MatcherState | undefined, subject: unknown, given: unknown[]): Verdict {
  const { results, returned } = requireRanking("toRankInOrder", subject);
  const whole = byBestChunk(results);
  const ranking = whole.slice(0, returned);
  checkArgument("toRankInOrder", "the keys", given, SOME_KEYS);
  const keys = given.map((key) => wantedKey("toRankInOrder", key));
  const places = placesOf(ranking, keys, (place) => place + 1);
  const pass = places.length === keys.length;
  // The same with every tie against the keys, or if they fail, with every tie in their favour.
  const otherwise = placesOf(ranking, keys, (place) =>
    pass ? (tiedPlaces(ranking, place).at(-1) as number) + 1 : (tiedPlaces(ranking, place)[0] as number),
  );
  const runs = (pass ? places : otherwise).map((place) => tiedPlaces(ranking, place));
  const among =
    pass === (otherwise.length === keys.length) ? [] : runs.find(([first], i) => first === runs[i + 1]?.[0]);
  const tied = among && among.length > 1 ? among : tieAtCutOff(whole, returned, keys);
  if (tied.length > 1) {
    return tieVerdict(
      this,
      whole,
      tied,
      (to) => `Expected ${showList(keys)} ${to} rank in that order, but ${keysAt(whole, tied)} tie.`,
    );
  }
  const isNamed = (result: Ranked): boolean => keys.some((key) => isHit(result, key));
  return verdict(
    pass,
    (to) => [
      `Expected ${showList(keys)} ${to} rank in that order, but ${pass ? "they do" : firstViolation(ranking, keys, places)}.`,
      standings(ranking, pass ? places : keys.map((key) => placeOf(ranking, key))),
    ],
    () => rankingValues(ranking.filter(isNamed), keys, Infinity),
  );
}

/** A document ranks where its best chunk does, so later chunks stand only for themselves. */
function byBestChunk(results: Ranked[]): Ranked[] {
  const seen = new Set<string>();
  return results.map((result) => {
    const documents = result.documents.filter((name) => !seen.has(name));
    for (const name of documents) seen.add(name);
    return { ...result, documents };
  });
}

/** The tie that `topK` cut through, if the keys are in order only with one of its results. */
function tieAtCutOff(whole: Ranked[], returned: number, keys: unknown[]): number[] {
  if (whole.length === returned) return [];
  const tied = tiedPlaces(whole, returned);
  const settled = placesOf(whole.slice(0, tied[0]), keys, (place) => place + 1);
  const rest = keys.slice(settled.length);
  const fits = rest.length > 0 && rest.length <= returned - (tied[0] as number);
  return fits && rest.every((key) => placeOf(whole, key, tied[0]) !== -1) ? tied : [];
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
function firstViolation(ranking: Ranked[], keys: unknown[], places: number[]): string {
  const key = keys[places.length];
  if (placeOf(ranking, key) === -1) return standing(ranking, key, show(key));
  return `${show(key)} does not come after ${show(keys[places.length - 1])}`;
}
