import { startSession } from "@bento/core/testing";

const session = startSession({ root: process.cwd() });
session.install();
const file = session.openSync({ kind: "file", label: process.argv[1] });

export const { s3 } = session;

/** `body` must include the test's hooks, or what they write goes to the file's baseline. */
export async function runIsolated(label, body) {
  const scope = await file.open({ kind: "test", label });
  const thrown = [];
  try {
    await scope.run(body);
  } catch (error) {
    thrown.push(error);
  }
  const { errors, report } = await scope.end({ failed: thrown.length > 0 });
  if (report) console.error(report);
  for (const error of [...thrown, ...errors]) throw error;
}
