import { BedrockRuntimeClient } from "@aws-sdk/client-bedrock-runtime";
import { S3Client } from "@aws-sdk/client-s3";
import { S3VectorsClient } from "@aws-sdk/client-s3vectors";
import { onTestFinished } from "vitest";
import { defaultOptions } from "../../src/api/defaults.js";
import { defaultKey } from "../../src/engine/access-keys.js";
import { openEngine } from "../../src/engine/open-engine.js";
import { listen } from "../../src/server/listen.js";

/** An engine from source, in this thread, on a loopback port, with real clients. Stops with the test. */
export async function startLocal(options = {}, clientOptions = {}) {
  const engine = await openEngine({ ...defaultOptions(process.cwd()), ...options });
  const { endpoint, close } = await listen(engine, { host: "127.0.0.1", port: 0 });
  const { accessKeyId, secretAccessKey } = defaultKey(engine.options, engine.scopes.resolve().store);
  const config = {
    endpoint,
    region: engine.options.region ?? "us-east-1",
    credentials: { accessKeyId, secretAccessKey },
    forcePathStyle: true,
    maxAttempts: 1,
    ...clientOptions,
  };
  const s3 = new S3Client(config);
  const vectors = new S3VectorsClient(config);
  const bedrock = new BedrockRuntimeClient(config);
  onTestFinished(async () => {
    for (const client of [s3, vectors, bedrock]) client.destroy();
    await close();
    await engine.close();
  });
  return { engine, endpoint, config, s3, vectors, bedrock };
}

/** The error that a promise rejects with. Fails if it resolves. */
export function refusal(promise) {
  return promise.then(
    () => Promise.reject(new Error("Expected a refusal, but the call succeeded.")),
    (error) => error,
  );
}
