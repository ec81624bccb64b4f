import { ListObjectsV2Command, PutObjectCommand, S3Client } from "@aws-sdk/client-s3";

// With `isolate: false` this one client serves every file, bound to the port that it first used.
const client = new S3Client({});

export const put = (Key, Body = "x") => client.send(new PutObjectCommand({ Bucket: "files", Key, Body }));

export async function keys() {
  const { Contents = [] } = await client.send(new ListObjectsV2Command({ Bucket: "files" }));
  return Contents.map(({ Key }) => Key);
}
