import { setUpTools } from "@bento/core/internal/plugins";
import type { BentoOptions } from "@bento/core/testing";
import type { FullConfig } from "@playwright/test";
import { rootOf } from "../session.js";
import { OPTIONS_VARIABLE } from "../shared/announcement.js";
import { listsOf } from "./config-lists.js";
import { overlayFolder } from "./overlay-folder.js";

function optionsOf(config: FullConfig): BentoOptions | undefined {
  const shared = listsOf(config).webServers.find(({ env }) => env?.[OPTIONS_VARIABLE])?.env?.[
    OPTIONS_VARIABLE
  ];
  return shared
    ? JSON.parse(shared)
    : (config.projects[0]?.use as { bento?: BentoOptions } | undefined)?.bento;
}

const isWorker = ([, ...args]: string[]): boolean => args.some((arg) => /playwright[\\/]lib[\\/]/.test(arg));

/**
 * Has Bento serve the files that follow it in `globalSetup`, and the teardown. What they write is there for every test.
 *
 * @example
 * export default defineConfig({ globalSetup: ["@bento/playwright", "./create-buckets.ts"] });
 */
export function globalSetup(config: FullConfig): () => Promise<void> {
  const { GlobalSetUp, onSpawn } = setUpTools();
  const setUp = new GlobalSetUp(rootOf({ config }), optionsOf(config), overlayFolder());
  let uninstall: (() => void) | undefined = setUp.install();
  let workers = 0;

  // Playwright has no hook after its last set-up or before its first teardown, so its workers mark both.
  const stopWatching = onSpawn(
    (environment, args) => {
      if (!isWorker(args) || !uninstall) return environment;
      const installed = { ...process.env };
      setUp.pause();
      uninstall();
      uninstall = undefined;
      const restored = Object.keys(installed).filter((name) => installed[name] !== process.env[name]);
      return { ...environment, ...Object.fromEntries(restored.map((name) => [name, process.env[name]])) };
    },
    (child, args) => {
      if (!isWorker(args)) return;
      workers++;
      child.once("exit", () => {
        if (--workers > 0) return;
        void setUp.resume();
        uninstall = setUp.install();
      });
    },
  );
  return () => {
    stopWatching();
    uninstall?.();
    return setUp.close();
  };
}
