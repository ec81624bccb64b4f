// Like many apps, this keeps an object's public URL, and later finds the object from that URL.
import { DeleteObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { Upload } from "@aws-sdk/lib-storage";

const client = new S3Client({});

/** Stores the picture, and gives the URL to keep in the user's profile. */
export async function saveAvatar(user, picture) {
  const params = { Bucket: "avatars", Key: `users/${user}.png`, Body: picture, ContentType: "image/png" };
  const { Location } = await new Upload({ client, params }).done();
  return Location;
}

export async function deleteAvatar(url) {
  const { hostname, pathname } = new URL(url);
  const Bucket = /^(.+)\.s3\.[\w-]+\.amazonaws\.com$/.exec(hostname)?.[1];
  if (!Bucket) throw new Error(`${url} is not one of our avatars.`);
  await client.send(new DeleteObjectCommand({ Bucket, Key: decodeURIComponent(pathname.slice(1)) }));
}
