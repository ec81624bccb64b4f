import { GetObjectCommand, PutObjectCommand } from "@aws-sdk/client-s3";
import { onTestFinished, vi } from "vitest";
import { emptyFolder } from "../../../../tests/support/project.js";
import { startSession } from "../../dist/testing.mjs";

/** An installed session with a file's scope open, as a plugin would have it. It ends with the test. */
export async function openFile(options = {}, installOptions = {}, root = emptyFolder()) {
  const session = startSession({ root, options });
  const uninstall = session.install(installOptions);
  onTestFinished(async () => {
    uninstall();
    await session.close();
  });
  const file = await session.open({ kind: "file", label: "a.test.ts" });
  const openTest = (label, parent = file) => parent.open({ kind: "test", label });
  return { session, file, s3: session.s3, openTest, uninstall };
}

export function put(client, Key, Body = "x", Bucket = "files") {
  return client.send(new PutObjectCommand({ Bucket, Key, Body }));
}

export async function read(client, Key, Bucket = "files") {
  return (await client.send(new GetObjectCommand({ Bucket, Key }))).Body.transformToString();
}

export function stubEnv(variables) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}
