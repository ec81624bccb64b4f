import type { NotificationConfiguration, NotificationRule } from "../../api/bucket-documents.js";
import type { ForwardOptions } from "../../api/options.js";
import type { Destination } from "../../forward/notify.js";
import { matchesWildcard } from "../../iam/wildcard.js";
import type { Context } from "../../service/context.js";

export type ForwardedRule = Destination & { rule: NotificationRule };

/** The rules whose queue or topic the `forward` option has an emulator for. */
export function forwardedRules(
  { QueueConfigurations: queues = [], TopicConfigurations: topics = [] }: NotificationConfiguration = {},
  { sqs, sns }: ForwardOptions = {},
): ForwardedRule[] {
  return [
    ...(sqs ? queues.map((rule) => ({ service: "sqs" as const, arn: rule.QueueArn, url: sqs, rule })) : []),
    ...(sns ? topics.map((rule) => ({ service: "sns" as const, arn: rule.TopicArn, url: sns, rule })) : []),
  ];
}

/** Each queue or topic once, however many rules name it. */
export function distinctDestinations(rules: ForwardedRule[]): Destination[] {
  return [...new Map(rules.map((rule) => [rule.arn, rule])).values()];
}

/** As in a form: a space is a plus, and slashes stay. */
export function encodeEventKey(key: string): string {
  return new URLSearchParams({ key }).toString().slice("key=".length).replaceAll("%2F", "/");
}

/** AWS takes a filter's value URL-encoded, so the prefix `year=` matches nothing and `year%3D` does. */
export function matchesRule({ Events, Filter }: NotificationRule, eventName: string, key: string): boolean {
  if (!Events.some((pattern) => matchesWildcard(pattern, `s3:${eventName}`))) return false;
  const encoded = encodeEventKey(key);
  return (Filter?.Key?.FilterRules ?? []).every(({ Name, Value }) => {
    const bound = Value.replace(/%[0-9a-f]{2}/gi, (code) => code.toUpperCase()).replaceAll("%2F", "/");
    return Name === "Prefix" ? encoded.startsWith(bound) : encoded.endsWith(bound);
  });
}

/** What S3 sends to a queue or topic when a configuration that names it is saved. It has no `Records`. */
export function testEvent(context: Context, bucket: string): object {
  return {
    Service: "Amazon S3",
    Event: "s3:TestEvent",
    Time: new Date(context.now()).toISOString(),
    Bucket: bucket,
    RequestId: context.requestId,
    HostId: Buffer.from(context.requestId).toString("base64"),
  };
}
