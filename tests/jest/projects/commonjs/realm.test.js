const { Readable } = require("node:stream");
const { PutObjectCommand, S3Client } = require("@aws-sdk/client-s3");
const { BentoError, s3 } = require("@bento/jest");

const bucket = s3.createBucket("files");
bucket.write("a.json", '{ "list": [1] }', { tags: { kind: "list" } });

test("lists, records and refusals are the sandbox's", () => {
  expect(bucket.list()).toStrictEqual(["a.json"]);
  expect(bucket.json("a.json")).toStrictEqual({ list: [1] });
  expect(bucket.stat("a.json").tags).toStrictEqual({ kind: "list" });
  expect(s3.clientConfig).toBeInstanceOf(Object);
  expect(() => bucket.text("absent")).toThrow(BentoError);
  expect(s3.requests()).toBeInstanceOf(Array);
  expect(s3.requests()).toEqual([]);
  const index = s3.createIndex("points", { dimension: 2 });
  index.put({ key: "x", vector: new Float32Array([1, 0]), metadata: { tags: ["unit"] } });
  expect(index.get("x")).toStrictEqual([{ key: "x", vector: [1, 0], metadata: { tags: ["unit"] } }]);
  const filter = (metadata) => metadata instanceof Object;
  expect(index.query([1, 0], { filter })).toHaveLength(1);
});

test("bytes, dates and streams are the sandbox's", async () => {
  bucket.write("bytes", new Uint8Array([1, 2]));
  expect(bucket.bytes("bytes")).toBeInstanceOf(Uint8Array);
  expect(bucket.bytes("bytes")).toStrictEqual(Buffer.from([1, 2]));
  expect(bucket.stat("bytes").lastModified).toBeInstanceOf(Date);
  expect(bucket.stream("bytes")).toBeInstanceOf(Readable);
  expect(Buffer.concat(await bucket.stream("bytes").toArray())).toEqual(Buffer.from([1, 2]));
});

test("errors are the sandbox's", () => {
  expect(() => bucket.text("missing")).toThrow(Error);
  expect(() => bucket.text("missing")).toThrow(expect.objectContaining({ code: "NoSuchKey", status: 404 }));
  expect(() => expect(5).toHaveBucket("files")).toThrow(Error);
});

test("the client, promises and events are the sandbox's", async () => {
  const handler = jest.fn();
  s3.on("ObjectCreated", handler);
  expect(s3.client).toBeInstanceOf(S3Client);
  await s3.client.send(new PutObjectCommand({ Bucket: "files", Key: "new", Body: "text" }));
  const settled = s3.settled();
  expect(settled).toBeInstanceOf(Promise);
  await settled;
  expect(handler.mock.calls[0][0].Records).toBeInstanceOf(Array);
  expect(s3).toHaveObject("files/new", { body: expect.any(String), lastModified: expect.any(Date) });
});
