import { GetObjectCommand, paginateListObjectsV2, S3Client } from "@aws-sdk/client-s3";
import { type Chunk, deleteChunks, putChunks } from "./chunk-index.js";

const BUCKET = "documents";
const LIFETIME_SECONDS = 30 * 24 * 60 * 60;

const client = new S3Client({});

/** Makes the index hold one chunk for each paragraph of the documents under `tenant/`. */
export async function ingest(indexArn: string, tenant: string, now = new Date()): Promise<void> {
  const expireAt = seconds(now) + LIFETIME_SECONDS;
  const chunks = new Map<string, Chunk>();
  for await (const page of paginateListObjectsV2({ client }, { Bucket: BUCKET, Prefix: `${tenant}/` })) {
    for (const { Key: source = "" } of page.Contents ?? []) {
      for (const [i, text] of (await paragraphsOf(source)).entries()) {
        chunks.set(`${source}#${i}`, { tenant, source, text, expireAt });
      }
    }
  }
  await putChunks(indexArn, chunks);
  await deleteChunks(indexArn, (chunk, key) => chunk.tenant === tenant && !chunks.has(key));
}

export function cleanUp(indexArn: string, now = new Date()): Promise<number> {
  return deleteChunks(indexArn, ({ expireAt }) => expireAt <= seconds(now));
}

async function paragraphsOf(key: string): Promise<string[]> {
  const { Body } = await client.send(new GetObjectCommand({ Bucket: BUCKET, Key: key }));
  const text = (await Body?.transformToString()) ?? "";
  return text
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.trim())
    .filter(Boolean);
}

function seconds(date: Date): number {
  return Math.floor(date.getTime() / 1000);
}
