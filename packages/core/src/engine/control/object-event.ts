import type { S3Event, S3EventRecord } from "aws-lambda";
import { encodeEventKey } from "../../s3/notifications/destinations.js";
import type { Change, Context } from "../../service/context.js";

let sequence = 0;

/** The event that AWS Lambda gets for a change to an object. */
export function objectEvent(
  change: Change & { kind: "object" },
  context: Context,
  sourceIp: string,
  configurationId = "bento",
): S3Event {
  const { name, bucket, region, key, size, eTag, versionId, extra } = change;
  const byLifecycle = name.startsWith("Lifecycle");
  const ordered = /^(?:ObjectCreated|ObjectRemoved|Lifecycle|ObjectRestore)/.test(name);
  const object = {
    key: encodeEventKey(key),
    size,
    eTag,
    versionId,
    sequencer: ordered ? (++sequence).toString(16).toUpperCase().padStart(18, "0") : undefined,
  };
  const record = {
    eventVersion: /^Object(?:Created|Removed|Restore)/.test(name) ? "2.1" : "2.3",
    eventSource: "aws:s3",
    awsRegion: region,
    eventTime: new Date(context.now()).toISOString(),
    eventName: name,
    userIdentity: { principalId: byLifecycle ? "s3.amazonaws.com" : principalOf(context) },
    requestParameters: { sourceIPAddress: byLifecycle ? "s3.amazonaws.com" : sourceIp },
    responseElements: {
      "x-amz-request-id": context.requestId,
      "x-amz-id-2": Buffer.from(context.requestId).toString("base64"),
    },
    s3: {
      s3SchemaVersion: "1.0",
      configurationId,
      bucket: {
        name: bucket,
        ownerIdentity: { principalId: context.accountId },
        arn: `arn:aws:s3:::${bucket}`,
      },
      object: Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)),
    },
    ...extra,
  };
  // Lambda's types call `size` and `eTag` required, though AWS leaves them out of removals.
  return { Records: [record as S3EventRecord] };
}

function principalOf({ caller, accountId }: Context): string {
  return caller.kind === "anonymous" ? "Anonymous" : `AWS:${accountId}`;
}
