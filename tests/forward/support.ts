import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { SNS } from "@aws-sdk/client-sns";
import { SQS } from "@aws-sdk/client-sqs";
import { startServer } from "@bento/core";
import { buildApp } from "fauxqs";
import { onTestFinished } from "vitest";

/** Nothing listens here. */
export const CLOSED_PORT = "http://127.0.0.1:1";

/** fauxqs on loopback, with clients for it. */
export async function startEmulator() {
  const app = buildApp({ logger: false });
  const url = await app.listen({ host: "127.0.0.1", port: 0 });
  const config = {
    endpoint: url,
    region: "us-east-1",
    credentials: { accessKeyId: "a", secretAccessKey: "b" },
  };
  const sqs = new SQS({ ...config, useQueueUrlAsEndpoint: false });
  const sns = new SNS(config);
  return {
    url,
    sqs,
    sns,
    /** The bodies of the messages in a queue, parsed. They are removed from it. */
    async receive(QueueName) {
      const { QueueUrl } = await sqs.getQueueUrl({ QueueName });
      const { Messages = [] } = await sqs.receiveMessage({ QueueUrl, MaxNumberOfMessages: 10 });
      for (const { ReceiptHandle } of Messages) await sqs.deleteMessage({ QueueUrl, ReceiptHandle });
      return Messages.map(({ Body }) => JSON.parse(Body));
    },
    async stop() {
      sqs.destroy();
      sns.destroy();
      await app.close();
    },
  };
}

/** A server for one test. `answer` gets each request with its `body` as text. */
export async function startStub(answer) {
  const server = createServer(async (request, response) =>
    answer(Object.assign(request, { body: await text(request) }), response),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** Bento for one test. `client(Class)` makes an AWS client for it. */
export async function startBento(options) {
  const server = await startServer({ config: false, ...options });
  onTestFinished(() => server.stop());
  const client = (Class, config = {}) => {
    const made = new Class({ ...server.clientConfig, ...config });
    onTestFinished(() => made.destroy());
    return made;
  };
  return { s3: server.s3, server, client };
}

export const failureOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error("The call succeeded.")),
    (error) => error,
  );
