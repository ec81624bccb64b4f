const { writeFileSync } = require("node:fs");
const { createServer } = require("node:http");
const { PutObjectCommand, S3Client } = require("@aws-sdk/client-s3");

const client = new S3Client({});
writeFileSync("port.txt", process.env.PORT);

createServer(async ({ method, url }, response) => {
  if (method === "PUT")
    await client.send(new PutObjectCommand({ Bucket: "notes", Key: url.slice(1), Body: "" }));
  response.end();
}).listen(process.env.PORT, "127.0.0.1");
