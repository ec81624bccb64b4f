import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { BedrockRuntime } from "@aws-sdk/client-bedrock-runtime";
import { S3 } from "@aws-sdk/client-s3";
import { S3Vectors } from "@aws-sdk/client-s3vectors";
import { startServer } from "@bento/core";
import { afterAll, afterEach, onTestFinished, vi } from "vitest";

/** One server for a whole file, reset after each test, with real clients. */
export async function sharedServer(options = {}) {
  const server = await startServer({ config: false, ...options });
  const config = { ...server.clientConfig, maxAttempts: 1 };
  const clients = {
    app: new S3(config),
    vectors: new S3Vectors(config),
    bedrock: new BedrockRuntime(config),
  };
  afterEach(() => server.s3.reset());
  afterAll(async () => {
    for (const client of Object.values(clients)) client.destroy();
    await server.stop();
  });
  return { s3: server.s3, config, ...clients };
}

/** A folder that lasts for the test. A value that is not text is written as JSON. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "bento-stacks-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
  return folder;
}

/** The warnings that the rest of the test prints. */
export function watchWarnings() {
  const warnings = [];
  const spy = vi.spyOn(console, "warn").mockImplementation((text) => warnings.push(text));
  onTestFinished(() => spy.mockRestore());
  return warnings;
}

/** The name, message and hint of the error that a request fails with. */
export async function failureOf(request) {
  const error = await request.then(
    () => Promise.reject(new Error("Expected the request to fail, but it succeeded.")),
    (thrown) => thrown,
  );
  return { name: error.name, message: error.message, hint: error.$response?.headers["x-bento-hint"] };
}

export function allow(Action, Resource, more = {}) {
  return { Version: "2012-10-17", Statement: [{ Effect: "Allow", Action, Resource, ...more }] };
}
