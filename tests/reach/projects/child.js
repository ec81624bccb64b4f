const { GetObjectCommand, PutObjectCommand, S3Client } = require("@aws-sdk/client-s3");
const { getSignedUrl } = require("@aws-sdk/s3-request-presigner");

async function main(Key) {
  const client = new S3Client({});
  await client.send(new PutObjectCommand({ Bucket: "photos", Key, Body: "x" }));
  const url = await getSignedUrl(client, new GetObjectCommand({ Bucket: "photos", Key }));
  const unsigned = await fetch("https://photos.s3.amazonaws.com/a.txt");
  console.log(url.split("?")[0], await unsigned.text());
}

main(process.argv[2]);
