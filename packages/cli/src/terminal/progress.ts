import type { Progress } from "@bento/core/internal";
import { SingleBar } from "cli-progress";
import { formatSize } from "./format.js";
import { isJson, printable } from "./output.js";

/** Work that ends sooner shows no bar. */
const QUIET_TIME = 300;

interface Measure extends Progress {
  /** Whether the amounts are bytes. If not, only the share that is done is shown. */
  bytes?: boolean;
}

/** A bar on standard error, drawn only for a person at a terminal. */
export class ProgressBar {
  readonly isVisible: boolean = process.stderr.isTTY === true && !isJson();
  readonly #startedAt = Date.now();
  #bar: SingleBar | undefined;

  readonly update = (progress: Measure): void => {
    if (!this.isVisible || Date.now() - this.#startedAt < QUIET_TIME) return;
    const { label, done, total, bytes } = progress;
    const text = {
      amount: bytes ? `${formatSize(done)} of ${formatSize(total)}  ` : "",
      label: printable(label),
    };
    if (this.#bar) {
      this.#bar.setTotal(total);
      this.#bar.update(done, text);
      return;
    }
    this.#bar = new SingleBar({
      format: "{bar} {percentage}%  {amount}{label}",
      barCompleteChar: "█",
      barIncompleteChar: "░",
      barsize: 24,
      autopadding: true,
      clearOnComplete: true,
      // Cuts long lines itself. Otherwise it switches the terminal's wrapping off, and a kill leaves it so.
      linewrap: true,
    });
    this.#bar.start(total, done, text);
  };

  /** Frees the line for a message. The next update draws the bar again. */
  clear(): void {
    this.#bar?.stop();
    this.#bar = undefined;
  }
}

export async function withProgress<T>(work: (bar: ProgressBar) => Promise<T>): Promise<T> {
  const bar = new ProgressBar();
  try {
    return await work(bar);
  } finally {
    bar.clear();
  }
}
