import { text } from "node:stream/consumers";
import { type S3, unlessMissing } from "../s3/client.js";
import type { S3Location } from "../s3/url.js";
import { printWarning } from "../terminal/output.js";

const query = { policy: "" };

/** For `--preserve`: gives the target the source bucket's policy, rewritten to name the target. */
export async function copyPolicy(s3: S3, bucket: string, target: S3Location): Promise<void> {
  const policy = bucket === target.bucket ? undefined : await policyOf(s3, bucket);
  if (policy === undefined) return;
  const skip = (reason: string): void =>
    printWarning(`The policy of s3://${bucket} was not copied: ${reason}.`);
  if (target.key !== "") return skip("the target is not a whole bucket");
  const rewritten = policy.replace(/(?<=arn:aws[\w-]*:s3:::)[^/"\\]+/g, (name) =>
    name === bucket ? target.bucket : name,
  );
  const own = await policyOf(s3, target.bucket);
  if (own === undefined) await s3.headers("PUT", target, { query, body: Buffer.from(rewritten) });
  else if (own !== rewritten) skip(`s3://${target.bucket} has one of its own`);
}

function policyOf(s3: S3, bucket: string): Promise<string | undefined> {
  return s3.stream("GET", { bucket, key: "" }, { query }).then(text, unlessMissing);
}
