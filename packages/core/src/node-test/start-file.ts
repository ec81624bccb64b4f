import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { type Run, type S3Handle, startSession } from "@bento/core/testing";
import { bentoError } from "../api/bento-error.js";
import { failuresFolder } from "../persistence/saved-failures.js";
import { blocksBeingDescribed, Task } from "./task.js";

/** Starts the server of this process, which runs one test file. */
export function startFile(): { s3: S3Handle; root: Task } {
  if (/test-isolation[= ]none/.test([...process.execArgv, process.env.NODE_OPTIONS].join(" "))) {
    throw bentoError(
      "BadSetUp",
      "--test-isolation=none is not supported: Node then runs all files as one, so they would share their baselines.\n" +
        "Remove the flag.",
    );
  }
  const root = process.cwd();
  // `node --test` starts a process for each file.
  const run = process.env.NODE_TEST_CONTEXT ? joinRun(root) : undefined;
  const session = startSession({ root, run });
  session.install({ describing: blocksBeingDescribed });
  // It ends with the process, after the last of the user's hooks.
  const scope = session.openSync({ kind: "file", label: relative(root, process.argv[1] ?? root) });
  return { s3: session.s3, root: Task.forFile(scope) };
}

/**
 * A run's leader clears the failures that ended processes saved, which would include this run's earlier
 * files. So each file leaves the run's id beside them, and a file that finds it there does not lead.
 */
function joinRun(root: string): Run {
  const id = String(process.ppid);
  const note = join(failuresFolder(root), "node-test-run");
  process.once("exit", () => {
    try {
      writeFileSync(note, id);
    } catch {
      // No failure has been saved.
    }
  });
  return { id, leader: !existsSync(note) || readFileSync(note, "utf8") !== id };
}
