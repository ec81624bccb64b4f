import type { S3Event, S3EventRecord } from "aws-lambda";
import { canonicalUserId } from "../../iam/principal.js";
import { encodeEventKey } from "../../s3/notifications/destinations.js";
import type { Change, Context } from "../../service/context.js";
import { memoize } from "../../support/memoize.js";

// From the time, so that it goes on rising for a consumer that outlives this server.
let sequence = Date.now() * 1000;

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
    userIdentity: { principalId: byLifecycle ? "s3.amazonaws.com" : principalOf(context, name) },
    requestParameters: {
      sourceIPAddress: byLifecycle || name === "ObjectRestore:Completed" ? "s3.amazonaws.com" : sourceIp,
    },
    responseElements: {
      "x-amz-request-id": context.requestId,
      "x-amz-id-2": Buffer.from(context.requestId).toString("base64"),
    },
    s3: {
      s3SchemaVersion: "1.0",
      configurationId,
      bucket: {
        name: bucket,
        ownerIdentity: { principalId: customerId(context.accountId) },
        arn: `arn:aws:s3:::${bucket}`,
      },
      object: Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)),
    },
    ...extra,
  };
  // Lambda's types call `size` and `eTag` required, though AWS leaves them out of removals.
  return { Records: [record as S3EventRecord] };
}

/** Neither of an event's ids is the account's number. They are opaque, and differ from each other. */
function principalOf({ caller, accountId }: Context, eventName: string): string {
  if (eventName === "ObjectRestore:Completed") return `AmazonCustomer:${customerId(accountId)}`;
  return caller.kind === "anonymous" ? "Anonymous" : `AWS:AIDA${opaque(accountId).slice(-17)}`;
}

function customerId(accountId: string): string {
  return `A${opaque(accountId).slice(0, 13)}`;
}

const opaque = memoize((accountId) => canonicalUserId(accountId).toUpperCase());
