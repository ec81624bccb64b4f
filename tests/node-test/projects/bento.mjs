import { test as nodeTest } from "node:test";
import { startSession } from "@bento/core/testing";

const session = startSession({ root: process.cwd() });
session.install();
const file = session.openSync({ kind: "file", label: process.argv[1] });

export const { s3 } = session;

/** Runs a test in a fork of the file's state. */
export function test(label, body) {
  return nodeTest(label, async (context) => {
    const scope = await file.open({ kind: "test", label });
    const thrown = [];
    try {
      await scope.run(() => body(context));
    } catch (error) {
      thrown.push(error);
    }
    const { errors, report } = await scope.end({ failed: thrown.length > 0 });
    for (const line of report?.split("\n") ?? []) context.diagnostic(line);
    for (const error of [...thrown, ...errors]) throw error;
  });
}
