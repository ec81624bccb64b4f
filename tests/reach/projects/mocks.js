const { once } = require("node:events");
const https = require("node:https");
const { text } = require("node:stream/consumers");
const { GetObjectCommand, PutObjectCommand, S3Client } = require("@aws-sdk/client-s3");
const { getSignedUrl } = require("@aws-sdk/s3-request-presigner");

const MOCKED = "https://shared.s3.amazonaws.com";

module.exports = ({ test, expect }) => {
  /** What the mock answers for stays its own, and what it lets through reaches this test's state. */
  async function check(s3) {
    const client = new S3Client({});
    const object = { Bucket: "shared", Key: "own.txt" };
    await client.send(new PutObjectCommand({ ...object, Body: "from Bento" }));
    expect(s3.bucket("shared").text("own.txt")).toBe("from Bento");
    const presigned = await getSignedUrl(client, new GetObjectCommand(object));
    expect(await (await fetch(presigned)).text()).toBe("from Bento");
    expect(await (await fetch(`${MOCKED}/mocked.txt`)).text()).toBe("from the mock");
    expect(await text((await once(https.get(`${MOCKED}/mocked.txt`), "response"))[0])).toBe("from the mock");
  }

  test("beside msw", async (s3) => {
    const { http, passthrough } = require("msw");
    const server = require("msw/node").setupServer(
      http.get(`${MOCKED}/mocked.txt`, () => new Response("from the mock")),
      http.all(/\.amazonaws\.com\//, () => passthrough()),
    );
    server.listen({ onUnhandledRequest: "error" });
    await check(s3).finally(() => server.close());
  });

  test("beside nock", async (s3) => {
    const nock = require("nock");
    nock.disableNetConnect();
    nock.enableNetConnect(/\.amazonaws\.com/);
    nock(MOCKED).get("/mocked.txt").twice().reply(200, "from the mock");
    await check(s3).finally(() => nock.restore());
  });

  test("after both have gone", async (s3) => {
    await new S3Client({}).send(new PutObjectCommand({ Bucket: "shared", Key: "after.txt", Body: "x" }));
    expect(s3.bucket("shared").list()).toEqual(["after.txt", "seeded.txt"]);
  });
};
