import type { BentoError } from "@bento/core/internal";
import { counted, hasCode, reasonOf } from "@bento/core/internal";
import { EXIT_FAILED } from "../terminal/exit.js";
import { formatSize } from "../terminal/format.js";
import { isJson, print, printable, printError, printWarning } from "../terminal/output.js";
import { withProgress } from "../terminal/progress.js";
import { type Job, nameOf, type Source } from "./job.js";
import type { Plan } from "./plan.js";
import { Stepper } from "./step.js";

/** Takes every step, going on after one that fails, and reports. True if nothing is left to do. */
export function runPlan({ steps, unsafe }: Plan, job: Omit<Job, "reached">): Promise<boolean> {
  return withProgress(async (bar) => {
    const tally = { files: 0, bytes: 0, skipped: 0, failed: 0 };
    const fail = ({ at }: Source, error: unknown): void => {
      bar.clear();
      printError(`Did not ${job.isMove ? "move" : "copy"} ${nameOf(at)}: ${reasonOf(error)}`);
      tally.failed++;
      process.exitCode = EXIT_FAILED;
    };
    for (const source of unsafe) {
      fail(
        source,
        "Its key is not a safe path inside the target folder. Copy it alone, to a file name of your choice.",
      );
    }

    const total = steps.reduce((sum, { source }) => sum + source.size, 0);
    let [before, label] = [0, ""];
    const reached = (bytes: number): void => bar.update({ label, done: before + bytes, total, bytes: true });
    const stepper = new Stepper({ ...job, reached });
    for (const step of steps) {
      const { source } = step;
      const [from, to] = [nameOf(source.at), nameOf(step.target)];
      label = source.name;
      reached(0);
      try {
        job.interrupted.throwIfAborted();
        if (await stepper.take(step)) {
          tally.files++;
          tally.bytes += source.size;
          if (!bar.isVisible)
            print({ source: from, target: to, size: source.size }, printable(`${from} -> ${to}`));
        } else tally.skipped++;
      } catch (error) {
        if (job.interrupted.aborted) break;
        // Every later step would fail in the same way.
        if (hasCode(error, "ServerLost") || (error as BentoError).code === "InvalidStorageClass") throw error;
        fail(source, error);
      }
      before += source.size;
    }

    bar.clear();
    if (!isJson()) print(tally, summary(tally, job.isMove));
    if (job.interrupted.aborted)
      printWarning("Interrupted. Nothing is lost: run the same command again to finish.");
    return tally.failed === 0 && !job.interrupted.aborted;
  });
}

function summary(tally: Record<"files" | "bytes" | "skipped" | "failed", number>, isMove: boolean): string {
  const parts = [
    `${isMove ? "Moved" : "Copied"} ${counted(tally.files, "file")} (${formatSize(tally.bytes)})`,
    tally.skipped > 0 && `${tally.skipped} done earlier`,
    tally.failed > 0 && `${tally.failed} failed`,
  ];
  return `${parts.filter(Boolean).join(", ")}.`;
}
