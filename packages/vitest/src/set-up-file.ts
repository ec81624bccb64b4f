import { relative } from "node:path";
import { attachSession, matchers, type Scope, type Session } from "@bento/core/testing";
import type * as Vitest from "vitest";
import { HOST_KEY, type ProvidedHost } from "./provided.js";
import { blocksBeingDescribed, scopeTasks } from "./scope-tasks.js";

const PREVIOUS = Symbol.for("bento.vitest.previous");

interface PreviousFile {
  session: Session | undefined;
  end(): Promise<void>;
  uninstall(): void;
}

// On the process, because the vm pools load this module afresh for each file.
const holder = process as { [PREVIOUS]?: PreviousFile };

/** Runs before each test file is imported. */
export async function setUpFile(vitest: typeof Vitest): Promise<void> {
  const { address, root, keepsModules } = vitest.inject(HOST_KEY as never) as ProvidedHost;
  const previous = holder[PREVIOUS];
  // No hook ends a file that was skipped, or that failed to load.
  await previous?.end();
  previous?.uninstall();

  const session = previous?.session ?? (await attachSession(address));
  const { filepath } = vitest.TestRunner.getCurrentSuite().file;
  const file: Scope = await session.open({ kind: "file", label: relative(root, filepath) });
  const end = async (): Promise<void> => {
    await (keepsModules ? file.end() : session.close());
  };
  // Left installed when the file ends, so that its late requests are still refused and guarded.
  const uninstall = session.install({ describing: () => blocksBeingDescribed(vitest) });
  holder[PREVIOUS] = { session: keepsModules ? session : undefined, end, uninstall };

  vitest.expect.extend(matchers as never);
  scopeTasks(vitest, file, end);
}
