import { BentoError } from "./bento-error.js";

/** The longest that a timer can run, in milliseconds. */
export const LONGEST_TIMER: number = 2 ** 31 - 1;

const UNITS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };
const PART = /(\d+(?:\.\d+)?)\s*(ms|[smhdw])\s*/g;

/** Milliseconds in a number of milliseconds or in text such as `31d` or `1h30m`. */
export function parseDuration(duration: number | string): number {
  if (typeof duration === "number" && Number.isFinite(duration) && duration >= 0) return duration;
  if (typeof duration === "string" && duration !== "" && duration.replace(PART, "") === "") {
    let total = 0;
    for (const [, amount, unit] of duration.matchAll(PART))
      total += Number(amount) * UNITS[unit as keyof typeof UNITS];
    return total;
  }
  throw new BentoError(
    `"${String(duration)}" is not a duration. Give a number and a unit (ms, s, m, h, d or w), such as "31d" or "1h30m".`,
  );
}
