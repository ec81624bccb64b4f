import { GetObjectCommand, NoSuchKey, PutObjectCommand, S3Client } from "@aws-sdk/client-s3";

const client = new S3Client({});
const Bucket = "posters";

export async function uploadPoster(movie: string, png: Uint8Array): Promise<void> {
  await client.send(
    new PutObjectCommand({ Bucket, Key: `${movie}.png`, Body: png, ContentType: "image/png" }),
  );
}

export async function findPoster(movie: string): Promise<Uint8Array | undefined> {
  try {
    const { Body } = await client.send(new GetObjectCommand({ Bucket, Key: `${movie}.png` }));
    return await Body?.transformToByteArray();
  } catch (error) {
    if (error instanceof NoSuchKey) return undefined;
    throw error;
  }
}
