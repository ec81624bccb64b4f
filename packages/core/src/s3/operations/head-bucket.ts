import type { HeadBucketOutput } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import { arnOf } from "../access/authorize.js";
import { openBucket } from "../find-bucket.js";
import type { BucketInput } from "../input.js";

export function headBucket(context: Context, input: BucketInput): HeadBucketOutput {
  const { name, region } = openBucket(context, input, "s3:ListBucket");
  return { BucketArn: arnOf(name), BucketRegion: region, AccessPointAlias: false };
}
