import { type Engine, openEngine, type ResolvedOptions } from "@bento/core/internal";
import { printWarning } from "./terminal/output.js";
import { withProgress } from "./terminal/progress.js";

/** Opens a server's engine, with a bar while its seed loads. */
export function startEngine(options: ResolvedOptions): Promise<Engine> {
  return withProgress((bar) =>
    openEngine(options, {
      baseline: "none",
      servesApp: true,
      progress: bar.update,
      warn: (message) => {
        bar.clear();
        printWarning(message);
      },
    }),
  );
}
