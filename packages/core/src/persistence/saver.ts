import type { Store } from "../store/store.js";
import { messageOf } from "../support/message-of.js";
import { changesBetween, contentsOf, undo } from "./changes.js";
import type { Journal } from "./journal.js";
import { IN_PLACE, payloadsOf } from "./payloads.js";

/** Keeps a journal equal to a live store. */
export class Saver {
  /** What the journal says. While this fork refers to a body, the body's file is not deleted. */
  readonly #saved: Store;
  #failure: unknown;
  #checkpoint: NodeJS.Immediate | undefined;

  constructor(
    private readonly live: Store,
    private readonly journal: Journal,
    private readonly warn: (message: string) => void,
  ) {
    this.#saved = live.fork();
  }

  /** Saves what has changed since the last call. If that fails, undoes it and throws. */
  save(): void {
    const changes = changesBetween(this.#saved, this.live);
    try {
      if (this.#failure) throw this.#failure;
      if (changes.length === 0) return;
      this.journal.append(payloadsOf(changes, IN_PLACE));
    } catch (error) {
      undo(this.live, changes);
      this.#failForThisTurn(error);
      throw error;
    }
    this.#saved.restore(this.live);
    if (this.journal.isCheckpointDue) this.#checkpoint ??= setImmediate(() => this.#writeCheckpoint());
  }

  close(): void {
    clearImmediate(this.#checkpoint);
    this.journal.close();
    this.#failure = new Error("The server has stopped");
  }

  /**
   * Another caller's write may have been undone along with this one's, and must not be acknowledged
   * for want of anything left to save. It asks in this turn of the event loop, so that turn fails whole.
   */
  #failForThisTurn(error: unknown): void {
    if (this.#failure) return;
    this.#failure = error;
    setImmediate(() => {
      if (this.#failure === error) this.#failure = undefined;
    });
  }

  #writeCheckpoint(): void {
    this.#checkpoint = undefined;
    try {
      this.journal.checkpoint(payloadsOf(contentsOf(this.#saved), IN_PLACE));
    } catch (error) {
      this.warn(
        `The journal could not be compacted: ${messageOf(error)}. Nothing is lost; it will be tried again.`,
      );
    }
  }
}
