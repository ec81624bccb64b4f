import { UNKNOWN_SIGNING_TIME } from "../../service/signature-v2.js";
import type { Store } from "../../store/store.js";
import { Table } from "../../store/table.js";

const HOUR = 3_600_000;

/** When the clock was moved, by the clocks that a client might sign with. */
export interface Move {
  /** What was signed before this whole second was signed before the move. */
  readonly realTime: number;
  readonly fakeTime: number | undefined;
  readonly offsetBefore: number;
}

interface ClockRecord {
  readonly offset: number;
  readonly moves: readonly Move[];
}

const clock = new Table<ClockRecord>("clock", { transient: true });
const REAL_TIME: ClockRecord = { offset: 0, moves: [] };

function read(store: Store): ClockRecord {
  return clock.get(store, "") ?? REAL_TIME;
}

export function serverTime(store: Store): number {
  return Date.now() + read(store).offset;
}

export function wholeSecond(time: number): number {
  return Math.floor(time / 1000) * 1000;
}

export function moveClock(store: Store, by: number, fakeTime: number | undefined): void {
  const { offset, moves } = read(store);
  const move = { realTime: wholeSecond(Date.now()), fakeTime, offsetBefore: offset };
  clock.set(store, "", { offset: offset + by, moves: [...moves, move] });
}

/**
 * Clients sign with their own clock, which knows nothing of the server's moves. So a signature ages
 * by the time that has passed on the signer's clock, plus the moves made since it was signed.
 * One that does not say when it was signed ages by every move.
 */
export function hasExpired(
  store: Store,
  signedAt: number,
  expiresAt: number,
  fakeNow: number | undefined,
): boolean {
  const { offset, moves } = read(store);
  const realNow = Date.now();
  const isDated = signedAt !== UNKNOWN_SIGNING_TIME;
  const stated = isDated ? signedAt : expiresAt;
  const faked = fakeNow !== undefined && Math.abs(stated - fakeNow) <= Math.abs(stated - realNow);
  const signedBefore = ({ realTime, fakeTime }: Move): boolean => {
    if (faked && fakeTime !== undefined) return signedAt < wholeSecond(fakeTime);
    // A fake date far from today says nothing of its order against a move made in real time.
    return signedAt < realTime && !(faked && realTime - signedAt > HOUR);
  };
  const offsetWhenSigned = isDated ? (moves.find(signedBefore)?.offsetBefore ?? offset) : 0;
  return (faked ? fakeNow : realNow) + offset - offsetWhenSigned > expiresAt;
}
