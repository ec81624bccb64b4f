import { bentoError } from "../bento-error.js";

/** The longest that a timer can run, in milliseconds. */
export const LONGEST_TIMER: number = 2 ** 31 - 1;

const UNITS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };
const PART = /(\d+(?:\.\d+)?)\s*(ms|[smhdw])\s*/g;

/** Converts a number of milliseconds, or text such as `31d` or `1h30m`, to milliseconds. */
export function parseDuration(duration: number | string): number {
  if (typeof duration === "number" && Number.isFinite(duration) && duration >= 0) return duration;
  const ms = typeof duration === "string" ? millisecondsIn(duration) : undefined;
  if (ms !== undefined) return ms;
  throw bentoError(
    "BadArgument",
    `"${String(duration)}" is not a duration. Give a number and a unit (ms, s, m, h, d or w), such as "31d" or "1h30m".`,
  );
}

/** The time limit in an environment variable: milliseconds, or text such as `5m`. */
export function timeLimitIn(environment: NodeJS.ProcessEnv, name: string, fallback: string): number {
  const given = environment[name]?.trim() || fallback;
  const ms = /^\d+$/.test(given) ? Number(given) : millisecondsIn(given);
  if (ms) return Math.min(ms, LONGEST_TIMER);
  throw bentoError(
    "BadOption",
    `${name} is "${given}", which is no time limit. Give one such as 90s or 5m, or unset it.`,
  );
}

function millisecondsIn(text: string): number | undefined {
  if (text === "" || text.replace(PART, "") !== "") return undefined;
  let total = 0;
  for (const [, amount, unit] of text.matchAll(PART))
    total += Number(amount) * UNITS[unit as keyof typeof UNITS];
  return total;
}
