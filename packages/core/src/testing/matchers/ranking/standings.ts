import { counted } from "../../../support/counted.js";
import { closest } from "../../../support/suggest.js";
import { checkArgument, KEY } from "../arguments.js";
import { table } from "../print/layout.js";
import { show, showNumber } from "../print/values.js";
import type { Values } from "../verdict.js";
import { isHit, type Ranked } from "./read-ranking.js";

const TOP = 5;
const MAX_MARKED = 10;

/** Keys are text, but an app's ids may be numbers. */
export function wantedKey(matcher: string, key: unknown): unknown {
  if (Number.isFinite(key)) return String(key);
  checkArgument(matcher, "a key", key, KEY);
  return key;
}

/** The first place from `from` on, counted from 0, that holds the key; else -1. */
export function placeOf(ranking: Ranked[], key: unknown, from = 0): number {
  return ranking.findIndex((result, place) => place >= from && isHit(result, key));
}

/** `it ranks 3 of 10`, or why it has no rank. */
export function standing(ranking: Ranked[], key: unknown, name = "it"): string {
  const place = placeOf(ranking, key);
  if (place !== -1) return `${name} ranks ${place + 1} of ${ranking.length}`;
  if (ranking.length === 0) return "there are no results";
  const keys = ranking.map((result) => result.key);
  const [like] = typeof key === "string" ? closest(key, keys, 1) : [];
  const suggestion = like?.toLowerCase().includes(String(key).toLowerCase())
    ? `, though ${show(like)} is`
    : "";
  return `${name} is not among the ${counted(ranking.length, "result")}${suggestion}`;
}

/** A table of the top results and of the marked places, wherever they are. */
export function standings(ranking: Ranked[], marked: number[]): string {
  if (ranking.length === 0) return "";
  const rows = [["", "rank", "key", ranking[0]?.measure?.name ?? ""]];
  const shown = new Set(marked.slice(0, MAX_MARKED));
  for (const [place, { key, measure }] of ranking.entries()) {
    if (place < TOP || shown.has(place)) {
      const mark = marked.includes(place) ? ">" : "";
      rows.push([mark, String(place + 1), show(key), measure ? showNumber(measure.value) : ""]);
    } else if (rows.at(-1)?.[1] !== "...") {
      rows.push(["", "..."]);
    }
  }
  return table(rows);
}

/** The keys in the first `places`, beside the wanted ones. */
export function rankingValues(ranking: Ranked[], keys: unknown[], places: number): Values {
  const actual = ranking.slice(0, Math.min(places, MAX_MARKED)).map(({ key }) => key);
  return { actual, expected: keys.map((key) => (typeof key === "string" ? key : show(key))) };
}
