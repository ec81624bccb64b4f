import type { ListObjectsV2Request } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import { openBucket } from "../find-bucket.js";
import type { Input } from "../input.js";
import { type Listed, listLiveObjects } from "../listing/live-objects.js";
import { type Page, pageSize } from "../listing/page.js";
import { readToken, tokenAfter } from "../listing/token.js";

export type ListObjectsV2Input = Input<ListObjectsV2Request>;

export function listObjectsV2(
  context: Context,
  input: ListObjectsV2Input,
): Page<Listed> & { NextContinuationToken?: string } {
  openBucket(context, input, "s3:ListBucket");
  const { last, page: number } =
    input.ContinuationToken === undefined
      ? { last: input.StartAfter ?? "", page: 0 }
      : readToken(input.ContinuationToken);
  const page = listLiveObjects(context, input, last, pageSize(input.MaxKeys, "maxKeys"), true);
  return { ...page, NextContinuationToken: page.next && tokenAfter(page.next.key, number + 1) };
}
