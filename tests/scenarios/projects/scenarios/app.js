// An app that knows nothing of Bento, and makes its client as it loads.
const { ListObjectsV2Command, PutObjectCommand, S3Client } = require("@aws-sdk/client-s3");

const client = new S3Client({});

exports.put = (Key, Body = "text") => client.send(new PutObjectCommand({ Bucket: "shared", Key, Body }));

exports.keys = async () => {
  const { Contents = [] } = await client.send(new ListObjectsV2Command({ Bucket: "shared" }));
  return Contents.map(({ Key }) => Key).join(" ");
};
