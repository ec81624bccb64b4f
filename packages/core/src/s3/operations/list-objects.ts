import type { ListObjectsRequest } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import { openBucket } from "../find-bucket.js";
import type { Input } from "../input.js";
import { type Listed, listLiveObjects } from "../listing/live-objects.js";
import { type Page, pageSize } from "../listing/page.js";

export type ListObjectsInput = Input<ListObjectsRequest>;

export function listObjects(
  context: Context,
  input: ListObjectsInput,
): Page<Listed> & { NextMarker?: string } {
  openBucket(context, input, "s3:ListBucket");
  const page = listLiveObjects(context, input, input.Marker ?? "", pageSize(input.MaxKeys, "maxKeys"));
  // Without a delimiter, the client is left to go on from the last key.
  return { ...page, NextMarker: input.Delimiter ? page.next?.key : undefined };
}
