import { relative } from "node:path";
import { attachSession, matchers, type Scope, type Session, snapshotSerializer } from "@bento/core/testing";
import type * as Vitest from "vitest";
import { withAroundHooks } from "./lifecycle/around-hooks.js";
import type { Lifecycle } from "./lifecycle/lifecycle.js";
import { loadSuiteModule, withWrappedHooks } from "./lifecycle/wrapped-hooks.js";
import { HOST_KEY, type ProvidedHost } from "./provided.js";
import { TaskScopes } from "./task-scopes.js";

const PREVIOUS = Symbol.for("bento.vitest.previous");

interface PreviousFile {
  session: Session | undefined;
  end(): Promise<void>;
  uninstall(): void;
}

// On the process, because the vm pools load this module again for each file.
const holder = process as { [PREVIOUS]?: PreviousFile };

/** The describe blocks whose bodies are running now, outermost first. */
function blocksBeingDescribed(lifecycle: Lifecycle): Vitest.RunnerTestSuite[] {
  const blocks: Vitest.RunnerTestSuite[] = [];
  for (let block = lifecycle.currentBlock(); block; block = block.suite) blocks.unshift(block);
  return blocks;
}

/** Runs before each test file is imported. `load` is the `import` of Vitest's module runner. */
export async function setUpFile(
  vitest: typeof Vitest,
  load: (name: string) => Promise<unknown>,
): Promise<void> {
  const lifecycle =
    typeof vitest.aroundAll === "function"
      ? withAroundHooks(vitest)
      : withWrappedHooks(vitest, await loadSuiteModule(load));
  const { address, root, keepsModules } = vitest.inject(HOST_KEY as never) as ProvidedHost;
  const previous = holder[PREVIOUS];
  // No hook ends a file that was skipped, or that failed to load.
  await previous?.end();
  previous?.uninstall();

  const session = previous?.session ?? (await attachSession(address));
  const { testPath = "" } = vitest.expect.getState();
  const file: Scope = await session.open({ kind: "file", label: relative(root, testPath) });
  const end = async (): Promise<void> => {
    await (keepsModules ? file.end() : session.close());
  };
  // Left installed when the file ends, so that its late requests still fail, and never reach AWS.
  const uninstall = session.install({ describing: () => blocksBeingDescribed(lifecycle) });
  holder[PREVIOUS] = { session: keepsModules ? session : undefined, end, uninstall };

  vitest.expect.extend(matchers as never);
  vitest.expect.addSnapshotSerializer(snapshotSerializer);
  lifecycle.scopeTasks(new TaskScopes(file), end);
  vitest.afterAll(() => file.beginTeardown());
}
