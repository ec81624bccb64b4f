import { fileURLToPath } from "node:url";
import { S3 } from "@aws-sdk/client-s3";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { CLOSED_PORT, failureOf, startBento, startEmulator, startStub } from "./support.js";

const emulator = await startEmulator();
const { receive, sns, sqs } = emulator;
afterAll(() => emulator.stop());

const QueueArn = "arn:aws:sqs:us-east-1:123456789012:jobs";
const TopicArn = "arn:aws:sns:us-east-1:123456789012:news";
const Events = ["s3:ObjectCreated:*"];
const toQueue = { QueueConfigurations: [{ Id: "new-files", QueueArn, Events }] };
const seed = { buckets: { uploads: { notifications: toQueue } } };
const filter = (Name, Value) => ({ Key: { FilterRules: [{ Name, Value }] } });
const summary = ({ Records: [{ eventName, s3 }] }) => `${eventName} ${s3.object.key}`;

beforeEach(() => sqs.createQueue({ QueueName: "jobs" }));

async function start(options = {}) {
  const { s3, server, client } = await startBento({
    forward: { sqs: emulator.url, sns: emulator.url },
    ...options,
  });
  const app = client(S3);
  const configure = (NotificationConfiguration, more) =>
    app.putBucketNotificationConfiguration({ Bucket: "uploads", NotificationConfiguration, ...more });
  return { s3, server, app, configure };
}

test("a queue gets the test event, then the message that AWS sends", async () => {
  const { s3, app } = await start();
  s3.createBucket("uploads", {
    notifications: { QueueConfigurations: [{ Id: "new-files", QueueArn, Events: ["s3:ObjectCreated:*"] }] },
  });
  const { ETag } = await app.putObject({ Bucket: "uploads", Key: "in/my résumé+1.txt", Body: "text" });
  await s3.settled();

  const [first, second, ...rest] = await receive("jobs");
  expect(first).toEqual({
    Service: "Amazon S3",
    Event: "s3:TestEvent",
    Time: expect.stringMatching(/^\d{4}-.*Z$/),
    Bucket: "uploads",
    RequestId: expect.any(String),
    HostId: expect.any(String),
  });
  expect(second.Records).toMatchObject([
    {
      eventSource: "aws:s3",
      eventName: "ObjectCreated:Put",
      awsRegion: "us-east-1",
      s3: {
        configurationId: "new-files",
        bucket: { name: "uploads", arn: "arn:aws:s3:::uploads" },
        object: { key: "in/my+r%C3%A9sum%C3%A9%2B1.txt", size: 4, eTag: JSON.parse(ETag) },
      },
    },
  ]);
  expect(rest).toEqual([]);
});

test("rules pick events by name and by URL-encoded key, and a seed sends nothing", async () => {
  const QueueConfigurations = [
    { QueueArn, Events, Filter: filter("prefix", "year%3d2024/") },
    { QueueArn, Events, Filter: filter("prefix", "month=") },
    { QueueArn, Events: ["s3:ObjectRemoved:Delete"], Filter: filter("suffix", "a+b.txt") },
  ];
  const uploads = { notifications: { QueueConfigurations }, objects: { "year=2024/seeded": "a" } };
  const { s3, app } = await start({ seed: { buckets: { uploads, other: {} } } });
  for (const key of ["year=2024/a", "month=5/a", "a b.txt"]) s3.bucket("uploads").write(key, "text");
  s3.bucket("other").write("year=2024/a", "text");
  await app.deleteObjects({
    Bucket: "uploads",
    Delete: { Objects: [{ Key: "a b.txt" }, { Key: "month=5/a" }] },
  });
  await s3.settled();
  expect((await receive("jobs")).map(summary)).toEqual([
    "ObjectCreated:Put year%3D2024/a",
    "ObjectRemoved:Delete a+b.txt",
  ]);
});

test("a topic is found by its name, and passes the message to its subscribers", async () => {
  const { s3, configure } = await start({ seed });
  const topic = await sns.createTopic({ Name: "news" });
  await sns.subscribe({ ...topic, Protocol: "sqs", Endpoint: "arn:aws:sqs:us-east-1:000000000000:jobs" });
  await configure({ TopicConfigurations: [{ TopicArn, Events }] });
  s3.bucket("uploads").write("a b&c.txt", "text");
  await s3.settled();
  const envelopes = await receive("jobs");
  expect(envelopes.map(({ Subject }) => Subject)).toEqual(Array(2).fill("Amazon S3 Notification"));
  expect(JSON.parse(envelopes[0].Message).Event).toBe("s3:TestEvent");
  expect(summary(JSON.parse(envelopes[1].Message))).toBe("ObjectCreated:Put a+b%26c.txt");
});

test("a configuration is stored only if its destinations take the test event", async () => {
  const { app, configure } = await start({ seed: { buckets: { uploads: {} } } });
  const missing = [
    [
      { QueueConfigurations: [{ QueueArn: `${QueueArn}-2`, Events }] },
      'has no queue "jobs-2". Create the queue',
    ],
    [
      { TopicConfigurations: [{ TopicArn: `${TopicArn}-2`, Events }] },
      'has no topic "news-2". Create the topic',
    ],
  ];
  for (const [configuration, hint] of missing) {
    const error = await failureOf(configure(configuration));
    expect(error.message).toBe("Unable to validate the following destination configurations");
    expect(error.$response.headers["x-bento-hint"]).toContain(hint);
  }
  const stored = await app.getBucketNotificationConfiguration({ Bucket: "uploads" });
  expect(Object.keys(stored)).toEqual(["$metadata"]);

  await configure(missing[0][0], { SkipDestinationValidation: true });
  await failureOf(configure({ QueueConfigurations: [{ QueueArn, Events: ["s3:Nothing"] }] }));
  expect(await receive("jobs")).toEqual([]);
  const twoRules = [Events, ["s3:ObjectRemoved:*"]].map((Events) => ({ QueueArn, Events }));
  await configure({ QueueConfigurations: twoRules });
  expect(await receive("jobs")).toMatchObject([{ Event: "s3:TestEvent" }]);
});

test("a stack's bucket notifies the queue that its template names", async () => {
  const { s3 } = await start({ seed: fileURLToPath(new URL("template.yaml", import.meta.url)) });
  const { BucketName, QueueName } = s3.stack().outputs;
  await sqs.createQueue({ QueueName });
  s3.bucket(BucketName).write("a.pdf", "text");
  await s3.settled();
  expect((await receive(QueueName)).map(summary)).toEqual(["ObjectCreated:Put a.pdf"]);
});

test("a lifecycle rule's deletion is sent", async () => {
  const notifications = { QueueConfigurations: [{ QueueArn, Events: ["s3:LifecycleExpiration:*"] }] };
  const lifecycle = [{ Status: "Enabled", Filter: {}, Expiration: { Days: 1 } }];
  const { s3 } = await start({
    seed: { buckets: { uploads: { notifications, lifecycle, objects: { a: "a" } } } },
  });
  s3.clock.advance("3d", { wait: false });
  await s3.settled();
  expect((await receive("jobs")).map(summary)).toEqual(["LifecycleExpiration:Delete a"]);
});

test("under chaos, some messages arrive twice", async () => {
  const { s3, app } = await start({ seed, chaos: 1 });
  for (const Key of "abcdef") await app.putObject({ Bucket: "uploads", Key, Body: "text" });
  await s3.settled();
  const messages = [...(await receive("jobs")), ...(await receive("jobs"))].map((each) =>
    JSON.stringify(each),
  );
  expect(messages.length).toBeGreaterThan(6);
  expect(new Set(messages).size).toBe(6);
});

test("a server that stops delivers what it has left", async () => {
  const { s3, server } = await start({ seed });
  for (const key of ["a", "b", "c"]) s3.bucket("uploads").write(key, "text");
  await server.stop();
  expect(await receive("jobs")).toHaveLength(3);
});

test("an emulator that knows only the Query protocol gets the message", async () => {
  const sent = [];
  const url = await startStub(({ body }, response) => {
    const input = new URLSearchParams(body);
    if (!input.has("Action")) return response.writeHead(400).end("<Code>MissingAction</Code>");
    if (input.has("MessageBody")) sent.push([input.get("QueueUrl"), JSON.parse(input.get("MessageBody"))]);
    response.end("<QueueUrl>http://queue.invalid/jobs</QueueUrl><MessageId>1</MessageId>");
  });
  const { s3 } = await start({ seed, forward: { sqs: url } });
  s3.bucket("uploads").write("a b", "text");
  await s3.settled();
  expect(sent.map(([queue, message]) => [queue, summary(message)])).toEqual([
    ["http://queue.invalid/jobs", "ObjectCreated:Put a+b"],
  ]);
});

describe("s3.settled() rejects", () => {
  const START = `[bento] The notification of ObjectCreated:Put on uploads/a was not delivered to ${QueueArn}:`;

  async function failure(url) {
    const { s3 } = await start({ seed, forward: { sqs: url } });
    for (const key of ["a", "b"]) s3.bucket("uploads").write(key, "text");
    const { message } = await failureOf(s3.settled());
    await s3.settled();
    return message;
  }

  test("if the queue is missing", async () => {
    await sqs.deleteQueue(await sqs.getQueueUrl({ QueueName: "jobs" }));
    expect(await failure(emulator.url)).toBe(
      `${START} forward.sqs (${emulator.url}) has no queue "jobs".\nCreate the queue there first.`,
    );
  });

  test("and names each destination that failed", async () => {
    const { s3 } = await start({ forward: { sqs: CLOSED_PORT, sns: CLOSED_PORT } });
    const TopicConfigurations = [{ TopicArn, Events: ["s3:ObjectRemoved:*"] }];
    s3.createBucket("uploads", { notifications: { ...toQueue, TopicConfigurations } });
    const { message } = await failureOf(s3.settled());
    expect(message.match(/(?<=s3:TestEvent on uploads was not delivered to )\S+(?=:)/g).sort()).toEqual([
      TopicArn,
      QueueArn,
    ]);
  });

  test("if the emulator is not running", async () => {
    expect(await failure(CLOSED_PORT)).toBe(
      `${START} forward.sqs (${CLOSED_PORT}) did not answer (ECONNREFUSED).\nStart the emulator first, or correct the URL.`,
    );
  });

  test("if some other server answers", async () => {
    const url = await startStub((_, response) => response.end("<h1>Welcome</h1>"));
    expect(await failure(url)).toBe(
      `${START} forward.sqs (${url}) answered GetQueueUrl with 200: <h1>Welcome</h1>\nCheck that the URL is that of an SQS emulator.`,
    );
  });
});
