const { GetObjectCommand, PutObjectCommand, S3Client } = require("@aws-sdk/client-s3");
const { s3 } = require("@bento/jest");

s3.createBucket("pages");

test.each(["a", "b"])("saves page %s through the SDK", async (Key) => {
  document.body.innerHTML = "<p>Hello</p>";
  const client = new S3Client({});
  await client.send(new PutObjectCommand({ Bucket: "pages", Key, Body: document.body.innerHTML }));
  const { Body } = await client.send(new GetObjectCommand({ Bucket: "pages", Key }));
  expect(await Body.transformToString()).toBe("<p>Hello</p>");
  expect(s3.bucket("pages").list()).toStrictEqual([Key]);
  expect(s3.bucket("pages").bytes(Key)).toBeInstanceOf(Uint8Array);
});

test("gives jsdom and Bento each their own options", () => {
  expect([location.pathname, s3.clientConfig.region]).toEqual(["/gallery", "eu-west-1"]);
});
