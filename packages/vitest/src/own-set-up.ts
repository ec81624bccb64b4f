// A project's own globalSetup files, which Vitest runs in its main process.
import { delimiter } from "node:path";
import {
  checkRunnerInternals,
  isPluginFile,
  setUpTools,
  tempFolderPath,
  warnOfUnservedSetUp,
} from "@bento/core/internal/plugins";
import type { BentoOptions } from "@bento/core/testing";
import type { TestProject } from "vitest/node";

const OVERLAYS = Symbol.for("bento.vitest.overlays");

type Hook = (...args: unknown[]) => unknown;

/** How Vitest keeps a file that it has loaded. It reads `setup` and `teardown` only as it calls them. */
interface LoadedFile {
  file: string;
  setup?: Hook;
  teardown?: Hook;
}

function filesOf({ config }: TestProject): { before: string[]; after: string[] } {
  const files = [config.globalSetup].flat();
  const at = files.findIndex(isPluginFile);
  return at < 0 ? { before: files, after: [] } : { before: files.slice(0, at), after: files.slice(at + 1) };
}

// On the project, since in a monorepo another copy of this package may serve the root.
function overlayFolderOf(project: TestProject & { [OVERLAYS]?: string }): string {
  project[OVERLAYS] ??= tempFolderPath();
  return project[OVERLAYS];
}

/** The variable that gives a project's servers what its own set-up, and the root's, will write. */
export function overlaysFor(project: TestProject): Record<string, string> {
  const writers = [...new Set([project, project.vitest.getRootProject()])].filter(
    (each) => filesOf(each).after.length > 0,
  );
  return { BENTO_OVERLAYS: writers.map(overlayFolderOf).join(delimiter) };
}

const warned = new Set<string>();

export function warnOfEarlierSetUp(project: TestProject): void {
  const files = [project, project.vitest.getRootProject()].flatMap((each) => filesOf(each).before);
  const fresh = [...new Set(files)].filter((file) => !warned.has(file));
  for (const file of fresh) warned.add(file);
  warnOfUnservedSetUp(
    fresh,
    project.vitest.config.root,
    'To have Bento serve it, put "@bento/vitest" ahead of it in the same globalSetup list.',
  );
}

/** Has Bento serve the files that follow it in the project's list. Returns a cleanup function. */
export function serveLaterSetUp(
  project: TestProject,
  options: BentoOptions | undefined,
): () => Promise<void> {
  const { after } = filesOf(project);
  if (after.length === 0) return () => Promise.resolve();
  const loaded = (project as unknown as { _globalSetups?: LoadedFile[] })._globalSetups;
  checkRunnerInternals("Vitest", {
    "a project's list of loaded globalSetup files": Array.isArray(loaded) && loaded.length > after.length,
  });
  const setUp = new (setUpTools().GlobalSetUp)(project.config.root, options, overlayFolderOf(project));
  const served =
    (hook: Hook): Hook =>
    async (...args) => {
      const result = await setUp.run(() => hook(...args));
      // A set-up may return its teardown.
      return typeof result === "function" ? served(result as Hook) : result;
    };
  for (const file of loaded?.slice(-after.length) ?? []) {
    file.setup &&= served(file.setup);
    file.teardown &&= served(file.teardown);
  }
  return () => setUp.close();
}
