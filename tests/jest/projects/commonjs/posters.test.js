const { PutObjectCommand, S3Client } = require("@aws-sdk/client-s3");
const { s3, seed } = require("@bento/jest");

const client = new S3Client({}); // as the app makes it
const uploadPoster = (film) =>
  client.send(new PutObjectCommand({ Bucket: "posters", Key: `${film}.png`, Body: "PNG" }));

seed("movies.jsonl");
s3.createBucket("posters");

test("stores the poster", async () => {
  await uploadPoster("alien");
  expect(s3).toHaveObject("posters/alien.png");
});

test("finds a film by its plot", () => {
  expect(s3.index("movies").query("shark terrorises a beach town")).toRankFirst("jaws");
  expect(s3).not.toHaveObject("posters/alien.png"); // the last test's write is gone
});

test("works under fake timers", async () => {
  jest.useFakeTimers({ now: new Date("2001-01-01") });
  await uploadPoster("hal");
  expect(s3.bucket("posters").stat("hal.png").lastModified).toBeInstanceOf(Date);
  await s3.settled();
  jest.useRealTimers();
});

test("takes a done callback", (done) => {
  uploadPoster("heat").then(() => done(), done);
});

test("survives a reset of the modules", () => {
  jest.resetModules();
  expect(require("@bento/jest").s3.buckets()).toEqual(["posters"]);
});

// What it seeds must never be read.
describe.skip("a skipped block", () => {
  seed("no-such-file.jsonl");
  test("never runs", () => {});
});
