import { onStillWorking, stillWorking } from "../../support/still-working.js";

const BEATS = 0;
const REPLIES = 1;
const ENDED = 2;

/** A thread's signs of life, in memory that another thread can read while it is blocked. */
export class Heartbeat {
  readonly #cells: Int32Array;

  constructor(readonly memory: SharedArrayBuffer = new SharedArrayBuffer(12)) {
    this.#cells = new Int32Array(memory);
  }

  get beats(): number {
    return Atomics.load(this.#cells, BEATS);
  }

  get replies(): number {
    return Atomics.load(this.#cells, REPLIES);
  }

  get hasEnded(): boolean {
    return Atomics.load(this.#cells, ENDED) === 1;
  }

  beat(): void {
    Atomics.add(this.#cells, BEATS, 1);
  }

  /** Wakes the thread that is blocked in `waitForReply`. */
  replied(): void {
    Atomics.add(this.#cells, REPLIES, 1);
    Atomics.notify(this.#cells, REPLIES);
  }

  end(): void {
    Atomics.store(this.#cells, ENDED, 1);
    this.replied();
  }

  /** Blocks until `replies` is no longer `seen`. False if `ms` passed first. */
  waitForReply(seen: number, ms: number): boolean {
    return Atomics.wait(this.#cells, REPLIES, seen, ms) !== "timed-out";
  }
}

/** Makes this thread beat for as long as its event loop turns. */
export function startBeating(heartbeat: Heartbeat): void {
  onStillWorking(() => heartbeat.beat());
  heartbeat.beat();
  setInterval(stillWorking, 100).unref();
  process.on("exit", () => heartbeat.end());
}
