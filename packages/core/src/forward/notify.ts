import { Emulator } from "./emulator.js";
import { publishToTopic } from "./sns.js";
import { sendToQueue } from "./sqs.js";

export { RejectedError } from "./emulator.js";

/** A queue or topic, and the emulator that has it. */
export interface Destination {
  service: "sqs" | "sns";
  arn: string;
  url: string;
}

/** Throws a `RejectedError` if the emulator returns an error, and a `BentoError` if it does not answer. */
export function notify(
  { service, arn, url }: Destination,
  message: object,
  stop?: AbortSignal,
): Promise<void> {
  const emulator = new Emulator(service, url, arn.split(":")[3] || "us-east-1", stop);
  return (service === "sqs" ? sendToQueue : publishToTopic)(emulator, arn, JSON.stringify(message));
}
