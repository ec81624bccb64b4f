import { setTimeout as sleep } from "node:timers/promises";
import { bentoError } from "../../api/bento-error.js";
import { parseDuration } from "../../api/checks/duration.js";
import { applyLifecycle } from "../../s3/lifecycle/apply.js";
import { moveClock, wholeSecond } from "../control/clock.js";
import type { CommandContext, CommandTable } from "./command.js";

// HTTP dates have four digits for the year.
const LATEST = Date.UTC(9999, 0);

export interface Move {
  wait: boolean;
  /** The caller's `Date.now()`, under fake timers. */
  fakeTime: number | undefined;
}

export const clockCommands = {
  "clock.now": ({ now }, _: undefined): number => now(),
  "clock.advance"(context, { duration, ...move }: Move & { duration: number | string }): Promise<void> {
    const ms = parseDuration(duration);
    return moveTo(context, (now) => now + ms, move);
  },
  "clock.set"(context, { date, ...move }: Move & { date: Date | string | number }): Promise<void> {
    const time = new Date(date).getTime();
    if (date === null || Number.isNaN(time)) {
      throw bentoError(
        "BadArgument",
        `s3.clock.set() cannot read "${date}" as a date. Give a Date, or text such as "2030-01-31T12:00:00Z".`,
      );
    }
    return moveTo(context, () => time, move);
  },
  /** Lets a long-running server catch up with the time that has passed by itself. */
  "clock.tick": (context, _: undefined): void => applyLifecycle(context),
} satisfies CommandTable;

async function moveTo(
  context: CommandContext,
  target: (now: number) => number,
  { wait, fakeTime }: Move,
): Promise<void> {
  const wanted = target(context.now());
  if (wanted < 0 || wanted > LATEST)
    throw bentoError(
      "BadArgument",
      "The clock runs from 1970 to 9999, and this move would leave that range.",
    );
  const nextSecond = wholeSecond(Date.now()) + 1000;
  // A loop, since a timer may fire a millisecond early.
  while (wait && Date.now() < nextSecond) await sleep(nextSecond - Date.now());
  const now = context.now();
  moveClock(context.store, target(now) - now, fakeTime);
  applyLifecycle(context);
}
