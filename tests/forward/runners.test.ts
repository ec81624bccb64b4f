import { join } from "node:path";
import { BedrockRuntime } from "@aws-sdk/client-bedrock-runtime";
import { S3 } from "@aws-sdk/client-s3";
import { afterAll, beforeEach, expect, onTestFinished, test } from "vitest";
import { startBento } from "../dashboard/support.js";
import { runOffline } from "../reach/support.js";
import { emptyFolder, sampleProject, writeFiles } from "../support/project.js";
import { startEmulator } from "./support.js";

const emulator = await startEmulator();
await emulator.sqs.createQueue({ QueueName: "jobs" });
beforeEach(() => emulator.receive("jobs"));
afterAll(() => emulator.stop());

const keysOf = (messages) => messages.map(({ Event, Records }) => Event ?? Records[0].s3.object.key);

test.for([
  ["vitest", "--maxWorkers=1"],
  ["jest", "--runInBand", "aws"],
  ["playwright", "--workers=1"],
])("under %s, replies and notifications belong to their test", async ([runner, oneWorker, urls]) => {
  const project = sampleProject(new URL("../scenarios/projects", import.meta.url));
  const { output, passed, failed, errorOf, attempts } = await runOffline(runner, project, {
    args: [oneWorker, "first"],
    env: {
      SCENARIO: join(project, "scenarios/chat-and-queues.js"),
      OVERRIDES: JSON.stringify({ urls, forward: { sqs: emulator.url } }),
    },
  });
  expect(failed, output).toEqual(["has no reply", "notifies a missing queue"]);
  expect(passed).toHaveLength(runner === "playwright" ? 6 : 8);
  // The one request with a key that is not Bento's.
  expect(attempts).toEqual(["connect api.openai.com"]);
  expect(errorOf("has no reply")).toContain('To answer it, add: s3.reply({ prompt: "refund", text: "..." })');
  // Playwright prints only the start of a report.
  if (runner !== "playwright")
    expect(output).toContain("No request met s3.reply({ prompt: /shipping/, text: 'Two days.' }).");
  expect(errorOf("notifies a missing queue")).toContain('has no queue "absent"');
  expect(keysOf(await emulator.receive("jobs"))).toEqual(["s3:TestEvent", "awaited", "not-awaited"]);
});

const CONFIG = `
replies:
  - prompt: refund
    text: Within five days.
  - text: I don't know.
`;

test("bento serve answers from its config, and notifies", async () => {
  const folder = emptyFolder();
  writeFiles(folder, { "bento.config.yaml": `${CONFIG}forward: { sqs: "${emulator.url}" }` });
  const { endpoint, env, stop } = await startBento(["serve", "--port", "0"], folder);
  const credentials = { accessKeyId: env.AWS_ACCESS_KEY_ID, secretAccessKey: env.AWS_SECRET_ACCESS_KEY };
  const config = { endpoint, region: "us-east-1", credentials };
  const [bedrock, app] = [new BedrockRuntime(config), new S3(config)];
  onTestFinished(stop);

  const messages = [{ role: "user", content: [{ text: "My refund?" }] }];
  const { output } = await bedrock.converse({ modelId: "amazon.nova-lite-v1:0", messages });
  expect(output.message.content).toEqual([{ text: "Within five days." }]);
  await app.createBucket({ Bucket: "uploads" });
  const rule = { QueueArn: "arn:aws:sqs:us-east-1:000000000000:jobs", Events: ["s3:ObjectCreated:*"] };
  await app.putBucketNotificationConfiguration({
    Bucket: "uploads",
    NotificationConfiguration: { QueueConfigurations: [rule] },
  });
  await app.putObject({ Bucket: "uploads", Key: "a", Body: "text" });
  for (const client of [bedrock, app]) client.destroy();
  const messagesSoFar = [];
  await expect
    .poll(async () => messagesSoFar.push(...(await emulator.receive("jobs"))), { timeout: 60_000 })
    .toBe(2);
  expect(keysOf(messagesSoFar)).toEqual(["s3:TestEvent", "a"]);
});
