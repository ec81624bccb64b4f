import type { BentoError } from "../api/bento-error.js";
import { bentoError, reasonOf } from "../api/bento-error.js";

const CHECK_EVERY = 1000;

/** Notices that a folder was deleted, replaced or taken over. There is no way back from that. */
export class Ownership {
  #lost: BentoError | undefined;
  readonly #timer: NodeJS.Timeout;

  constructor(
    private readonly directory: string,
    private readonly isHeld: () => boolean,
    private readonly warn: (message: string) => void,
  ) {
    // So that an idle server says it too.
    this.#timer = setInterval(() => this.isOwner(), CHECK_EVERY).unref();
  }

  isOwner(): boolean {
    if (this.#lost || this.isHeld()) return !this.#lost;
    this.#lost = bentoError(
      "DataFolderLost",
      `The data folder ${this.directory} was deleted, replaced or taken over while this server had it, so this server writes no more.\n` +
        "Restart the server to use the folder as it is now.",
    );
    this.warn(reasonOf(this.#lost));
    return false;
  }

  /** Throws unless the folder is still this server's. */
  check(): void {
    if (!this.isOwner()) throw this.#lost;
  }

  close(): void {
    clearInterval(this.#timer);
  }
}
