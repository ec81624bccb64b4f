import { ListObjectsV2Command, paginateListObjectsV2, S3Client } from "@aws-sdk/client-s3";

const client = new S3Client({});
const PAGE_SIZE = 10;

/** Has a bug: it takes a short page for the last one, though S3 may cut any page short. */
export async function listKeysUntilShortPage(Bucket: string): Promise<string[]> {
  const keys: string[] = [];
  for (;;) {
    const command = new ListObjectsV2Command({ Bucket, MaxKeys: PAGE_SIZE, StartAfter: keys.at(-1) });
    const { Contents = [] } = await client.send(command);
    keys.push(...Contents.map(({ Key }) => Key as string));
    if (Contents.length < PAGE_SIZE) return keys;
  }
}

/** Follows the continuation token to its end. */
export async function listKeys(Bucket: string): Promise<string[]> {
  const keys: string[] = [];
  for await (const { Contents = [] } of paginateListObjectsV2({ client, pageSize: PAGE_SIZE }, { Bucket })) {
    keys.push(...Contents.map(({ Key }) => Key as string));
  }
  return keys;
}
