import { randomUUID } from "node:crypto";
import type { NotificationRule } from "../../../api/bucket-documents.js";
import { matchesWildcard } from "../../../iam/wildcard.js";
import type { Context } from "../../../service/context.js";
import { didYouMean } from "../../../support/suggest.js";
import { invalidArgument } from "../../errors.js";
import type { BucketRecord } from "../../state.js";
import { type Setting, whole } from "../setting.js";
import { named, repeated, required, type Shape, struct, text } from "../shape.js";

const EVENT_KINDS: Record<string, string[]> = {
  ObjectCreated: ["*", "Put", "Post", "Copy", "CompleteMultipartUpload"],
  ObjectRemoved: ["*", "Delete", "DeleteMarkerCreated"],
  ObjectRestore: ["*", "Post", "Completed", "Delete"],
  ObjectTagging: ["*", "Put", "Delete"],
  ObjectAnnotation: ["*", "Put", "Delete"],
  ObjectAcl: ["Put"],
  ObjectRetention: ["Put"],
  MultipartUpload: ["*", "Aborted", "PartCopied", "PartUploaded"],
  LifecycleExpiration: ["*", "Delete", "DeleteMarkerCreated"],
  Replication: [
    "*",
    "OperationFailedReplication",
    "OperationMissedThreshold",
    "OperationNotTracked",
    "OperationReplicatedAfterThreshold",
  ],
};

const EVENTS: readonly string[] = [
  ...Object.entries(EVENT_KINDS).flatMap(([family, kinds]) => kinds.map((kind) => `s3:${family}:${kind}`)),
  "s3:IntelligentTiering",
  "s3:LifecycleTransition",
  "s3:ReducedRedundancyLostObject",
];

const MAX_RULES = 100;

const DESTINATIONS = [
  { list: "TopicConfigurations", member: "TopicArn", service: "sns" },
  { list: "QueueConfigurations", member: "QueueArn", service: "sqs" },
  { list: "LambdaFunctionConfigurations", member: "LambdaFunctionArn", service: "lambda" },
] as const;

function rulesFor(element: string, member: string): Shape {
  const FilterRules = repeated("FilterRule", struct({ Name: required(text), Value: required(text) }));
  return repeated(
    `${element}Configuration`,
    struct({
      Id: text,
      [member]: required(named(element, text)),
      Events: required(repeated("Event", text)),
      Filter: struct({ Key: named("S3Key", struct({ FilterRules })) }),
    }),
  );
}

export const notifications: Setting<"notifications"> = {
  field: "notifications",
  operation: "BucketNotificationConfiguration",
  action: "BucketNotification",
  checksum: "optional",
  document: whole(
    "NotificationConfiguration",
    struct({
      TopicConfigurations: rulesFor("Topic", "TopicArn"),
      QueueConfigurations: rulesFor("Queue", "QueueArn"),
      LambdaFunctionConfigurations: rulesFor("CloudFunction", "LambdaFunctionArn"),
      EventBridgeConfiguration: struct({}),
    }),
  ),
  check(configuration) {
    const checked = { ...configuration };
    const earlier: NotificationRule[] = [];
    for (const { list, member, service } of DESTINATIONS) {
      const rules = configuration[list]?.map((given) => {
        const arn = Reflect.get(given, member) as string;
        if (!new RegExp(`^arn:aws[\\w-]*:${service}:[\\w-]*:\\d*:.`).test(arn)) {
          throw invalidArgument(
            "The ARN could not be parsed",
            member === "LambdaFunctionArn" ? "CloudFunction" : member.replace("Arn", ""),
            arn,
            `It must be an ARN of ${service}.`,
          );
        }
        const rule = checkRule(given);
        for (const other of earlier) checkApart(rule, other);
        if (earlier.push(rule) > MAX_RULES) {
          throw invalidArgument(`A bucket may have ${MAX_RULES} notification configurations at most.`, list);
        }
        return rule;
      });
      if (rules) Object.assign(checked, { [list]: rules });
    }
    return checked;
  },
  checkTargets(configuration, bucket, context, { SkipDestinationValidation }) {
    if (SkipDestinationValidation) return;
    for (const { list, member } of DESTINATIONS) {
      for (const rule of configuration[list] ?? [])
        checkDestination(Reflect.get(rule, member), member, bucket, context);
    }
  },
};

/** As much of S3's validation as the ARN alone allows. */
function checkDestination(
  arn: string,
  member: string,
  { region: home }: BucketRecord,
  context: Context,
): void {
  const [, , service = "", region] = arn.split(":");
  if (arn.endsWith(".fifo") && (service === "sqs" || service === "sns")) {
    throw invalidArgument(
      service === "sqs" ? "FIFO SQS queues are not supported." : "The ARN could not be parsed",
      member,
      arn,
      "S3 sends to no FIFO queue or topic. Use a standard one, or go through EventBridge.",
    );
  }
  // With no `region` option, a seeded bucket counts as one in the client's region.
  if (region === undefined || region === home || region === context.region) return;
  throw invalidArgument(
    "The notification destination service region is not valid for the bucket location constraint",
    member,
    arn,
    `The destination is in "${region}". It must be in the bucket's region, ${home}.`,
  );
}

/** Gives the rule as S3 stores it: with an id, and with its filters' names capitalised. */
function checkRule(rule: NotificationRule): NotificationRule {
  const unknown = rule.Events.find((event) => !EVENTS.includes(event));
  if (unknown !== undefined) {
    const hint = `There is no event "${unknown}".${didYouMean(unknown, EVENTS)}`;
    throw invalidArgument("The event is not supported for notifications", "Event", unknown, hint);
  }
  const seen = new Set<string>();
  const FilterRules = rule.Filter?.Key?.FilterRules?.map(({ Name, Value }) => {
    const name = Name.toLowerCase();
    if (name !== "prefix" && name !== "suffix") {
      throw invalidArgument("filter rule name must be either prefix or suffix", "FilterRule.Name", Name);
    }
    if (seen.has(name))
      throw invalidArgument(`Cannot specify more than one ${name} rule in a filter.`, "FilterRule");
    seen.add(name);
    return { Name: name === "prefix" ? "Prefix" : "Suffix", Value };
  });
  return {
    ...rule,
    Events: [...new Set(rule.Events)],
    Id: rule.Id || randomUUID(),
    ...(FilterRules && { Filter: { Key: { FilterRules } } }),
  };
}

/** No event may match two rules. */
function checkApart(a: NotificationRule, b: NotificationRule): void {
  if (a.Id === b.Id)
    throw invalidArgument("Same ID used for multiple configurations. IDs must be unique.", "Id", a.Id);
  const covers = (x: NotificationRule, y: NotificationRule): boolean =>
    x.Events.some((event) => y.Events.some((other) => matchesWildcard(event, other)));
  const bound = (rule: NotificationRule, name: string): string =>
    rule.Filter?.Key?.FilterRules?.find(({ Name }) => Name === name)?.Value ?? "";
  const nested = (name: string, test: "startsWith" | "endsWith"): boolean =>
    bound(a, name)[test](bound(b, name)) || bound(b, name)[test](bound(a, name));
  if (!(covers(a, b) || covers(b, a)) || !nested("Prefix", "startsWith") || !nested("Suffix", "endsWith"))
    return;
  throw invalidArgument(
    "Configuration is ambiguously defined. Cannot have overlapping suffixes in two rules if the prefixes are overlapping for the same event type.",
    "Event",
    a.Events.join(),
    `The rules "${b.Id}" and "${a.Id}" can match the same event. Give them filters that do not overlap.`,
  );
}
