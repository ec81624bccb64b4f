const { PutObjectCommand, S3Client } = require("@aws-sdk/client-s3");
const { getSignedUrl } = require("@aws-sdk/s3-request-presigner");

const client = new S3Client({ requestChecksumCalculation: "WHEN_REQUIRED" });

require("node:http")
  .createServer(async ({ url }, response) => {
    const Bucket = /^\/upload\/(\w+)$/.exec(url)?.[1];
    if (Bucket)
      return response.end(await getSignedUrl(client, new PutObjectCommand({ Bucket, Key: "upload.txt" })));
    response.setHeader("content-type", "text/html");
    response.end('<img src="https://photos.s3.amazonaws.com/a.svg">');
  })
  .listen(process.env.PORT, "127.0.0.1");
