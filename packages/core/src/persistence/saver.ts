import { setImmediate as nextTurn } from "node:timers/promises";
import type { Store } from "../store/store.js";
import { messageOf } from "../support/message-of.js";
import { changesBetween, undo } from "./changes.js";
import { writeCheckpoint } from "./checkpoint.js";
import type { OpenFolder } from "./data-folder.js";
import { IN_PLACE, payloadsOf } from "./payloads.js";

/** Keeps a journal equal to a live store. */
export class Saver {
  /** What the journal says. While this fork refers to a body, the body's file is not deleted. */
  readonly #saved: Store;
  #failure: unknown;
  #checkpoint: Promise<void> | undefined;

  constructor(
    private readonly live: Store,
    private readonly folder: OpenFolder,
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
      this.folder.beforeWrite();
      this.folder.journal.append(payloadsOf(changes, IN_PLACE));
    } catch (error) {
      undo(this.live, changes);
      this.#failForThisTurn(error);
      throw error;
    }
    this.#saved.restore(this.live);
    if (this.folder.journal.isCheckpointDue) this.#checkpoint ??= this.#writeCheckpoint();
  }

  /** Waits for a checkpoint that is under way, or a folder that only short commands open would never get one. */
  async close(): Promise<void> {
    this.#failure = new Error("The server has stopped");
    await this.#checkpoint;
    // A body that only a snapshot or the baseline has would otherwise look to the next start like a file of
    // unknown origin.
    this.live.blobs.references.keepOnly(this.#saved);
    this.live.blobs.close();
    this.folder.close();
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

  async #writeCheckpoint(): Promise<void> {
    const { journal, ownership } = this.folder;
    try {
      // The write that made it due is answered first.
      await nextTurn();
      await writeCheckpoint(this.folder, this.#saved);
    } catch (error) {
      journal.postponeCheckpoint();
      if (ownership.isOwner())
        this.warn(
          `The journal could not be compacted: ${messageOf(error)}. Nothing is lost; it will be tried again.`,
        );
    }
    this.#checkpoint = undefined;
  }
}
