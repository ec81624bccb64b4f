import { type Answer, type Emulator, elementsOf, RejectedError } from "./emulator.js";

const MISSING_QUEUE = /NonExistentQueue|QueueDoesNotExist/;

/** Finds the queue by its name, since an emulator has an account id and queue URLs of its own. */
export async function sendToQueue(sqs: Emulator, arn: string, MessageBody: string): Promise<void> {
  const QueueName = arn.slice(arn.lastIndexOf(":") + 1);
  const byJson = (action: string, input: Record<string, string>): Promise<Answer> =>
    sqs.json(`AmazonSQS.${action}`, input);
  // Emulators from before 2023 support only the Query protocol.
  const byQuery = (Action: string, input: Record<string, string>): Promise<Answer> =>
    sqs.query({ Action, Version: "2012-11-05", ...input });

  const failures: Answer[] = [];
  for (const call of [byJson, byQuery]) {
    const found = await call("GetQueueUrl", { QueueName });
    const QueueUrl = found.ok ? memberOf(found, "QueueUrl") : undefined;
    if (QueueUrl !== undefined) {
      const sent = await call("SendMessage", { QueueUrl, MessageBody });
      if (sent.ok && memberOf(sent, "MessageId") !== undefined) return;
      throw sqs.unexpected("SendMessage", sent);
    }
    if (MISSING_QUEUE.test(found.body)) {
      throw new RejectedError(
        `${sqs.name} has no queue "${QueueName}".\nCreate the queue there first.`,
        true,
      );
    }
    failures.push(found);
  }
  throw sqs.unexpected("GetQueueUrl", failures[0] as Answer);
}

function memberOf(answer: Answer, name: string): string | undefined {
  try {
    const value: unknown = JSON.parse(answer.body)[name];
    return typeof value === "string" ? value : undefined;
  } catch {
    return elementsOf(answer, name)[0];
  }
}
