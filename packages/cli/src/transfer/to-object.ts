import { statSync } from "node:fs";
import { contentTypeOf } from "@bento/core/internal";
import { type Headers, pathOf } from "../s3/client.js";
import type { S3Location } from "../s3/url.js";
import { attributesHeader, storedHeaders } from "./attributes.js";
import { isLocal, type Job, type Source } from "./job.js";
import { checksumOf, head, requireEqual } from "./read.js";
import { upload } from "./upload.js";

/** The most that one CopyObject takes. */
const LARGEST_COPY = 5 * 1024 ** 3;

export async function copyToObject(job: Job, source: Source, target: S3Location): Promise<void> {
  const { attr, storageClass } = job.flags;
  const { at } = source;
  const headers = {
    ...(await ownHeaders(job, source)),
    ...attr,
    ...(storageClass !== undefined && { "x-amz-storage-class": storageClass }),
    ...job.encryption.toWrite(target),
  };
  let expected: string;
  if (isLocal(at) || source.size > LARGEST_COPY) {
    expected = await upload(job, source, target, {
      ...headers,
      ...(!isLocal(at) && (await tagsHeader(job, at))),
    });
  } else {
    await job.s3.headers("PUT", target, {
      headers: {
        ...headers,
        ...job.encryption.toRead(at, "x-amz-copy-source"),
        "x-amz-copy-source": pathOf(at),
        "x-amz-copy-source-if-match": source.stamp,
        "x-amz-metadata-directive": "REPLACE",
        "x-amz-checksum-algorithm": "SHA256",
      },
    });
    if (!job.isMove) return;
    expected = await checksumOf(job, source);
  }
  requireEqual(expected, (await head(job, target))["x-amz-checksum-sha256"]);
}

/** What the source brings with it. */
async function ownHeaders(job: Job, { at }: Source): Promise<Headers> {
  if (!isLocal(at)) return storedHeaders(await head(job, at));
  return {
    "content-type": contentTypeOf(at.path),
    ...(job.flags.preserve && attributesHeader(statSync(at.path))),
  };
}

async function tagsHeader({ s3 }: Job, at: S3Location): Promise<Headers> {
  const tags = (await s3.xml("GET", at, { query: { tagging: "" } })).required("TagSet").all("Tag");
  const pairs = tags.map((tag): [string, string] => [tag.required("Key").text, tag.required("Value").text]);
  return pairs.length > 0 ? { "x-amz-tagging": new URLSearchParams(pairs).toString() } : {};
}
