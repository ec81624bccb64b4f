const { setTimeout: sleep } = require("node:timers/promises");

const { mkdirSync, writeFileSync } = require("node:fs");
const { gzipSync } = require("node:zlib");
const { CreateMultipartUploadCommand } = require("@aws-sdk/client-s3");
const { put } = require("./app.js");

const isPlaywright = process.env.RUNNER === "playwright";
const golden = [{ query: "red", relevant: "red" }];
const right = async () => ["red"];
const wrong = async () => ["green"];

/** The error of an assertion that has to fail. */
async function failure(assertion) {
  try {
    await assertion();
  } catch (error) {
    return error;
  }
  throw new Error("The assertion passed.");
}

module.exports = ({ test, expect: patient }) => {
  const expect = isPlaywright ? patient.configure({ timeout: 1 }) : patient;
  const messageOf = async (assertion) => (await failure(assertion)).message;

  test("gives no wrong verdict", async (s3) => {
    const twins = s3.createIndex("twins", { dimension: 2 });
    twins.put(["a", "b", "c"].map((key) => ({ key, vector: [1, 0] })));
    const tied = [{ query: [1, 0], relevant: "a" }];
    expect(await messageOf(() => expect(twins).toRetrieve(tied, { k: 1 }))).toContain("hangs on ties");
    const top = twins.query([1, 0], { topK: 1 });
    expect(top).toStrictEqual([{ key: "a", distance: 0, metadata: {} }]);
    expect(await messageOf(() => expect(top).toRankFirst("a"))).toContain("ties for first place");
    await expect(() => ["guide.md#0"]).toRetrieve([{ query: "a", relevant: "guide.md" }]);
    expect(twins.clusters({ k: 1 }).clusters[0].centroid).toStrictEqual([1, 0]);

    const shared = s3.bucket("shared");
    await s3.client.send(
      new CreateMultipartUploadCommand({ Bucket: "shared", Key: "big", Metadata: { userId: "1" } }),
    );
    await expect(s3).toHaveReceived("CreateMultipartUpload", { input: { Metadata: { userId: "1" } } });
    expect(await messageOf(() => expect(s3).not.toHaveChanged())).toContain("shared/big?uploads");
    shared.write("tmp/a", new Uint8Array(gzipSync("a secret")).buffer, { contentEncoding: "gzip" });
    await failure(() => expect(shared).not.toHaveObject("tmp/a", { body: /secret/ }));
    await failure(() => expect(shared).not.toHaveObject("s3://shared/tmp/a"));
    await expect(s3).not.toHaveObject("shared/tmp/*");
    await expect(shared).toHaveKeys([expect.stringContaining("a")], { prefix: "tmp/" });
  });

  test("compares with files, and gives the values of a failure", async (s3) => {
    const shared = s3.bucket("shared");
    mkdirSync("expected");
    writeFileSync("expected/seeded.txt", "From the config");
    await expect(shared).toMatchFolder("expected");
    shared.write("copy.txt", { file: "expected/seeded.txt" });
    await expect(shared).toHaveObject("copy.txt", { file: "expected/seeded.txt", type: "text/plain" });
    const error = await failure(() => expect(shared).toHaveObject("copy.txt", { body: "Other" }));
    expect(error.matcherResult ?? error).toMatchObject({ actual: "From the config", expected: "Other" });
  });

  test("takes a timeout where it retries", async (s3) => {
    const briefly = await messageOf(() => expect(s3).toHaveBucket("absent", { timeout: 7 }));
    expect(briefly).toMatch(isPlaywright ? /Timeout: 7ms$/ : /takes "timeout" only where it retries/);
    if (!isPlaywright) return;
    await expect(s3).not.toHaveChanged({ timeout: 7 });
    const waiting = expect(s3).toHaveObject("shared/late.txt", { size: expect.any(Number), timeout: 60_000 });
    await sleep(30);
    await put("late.txt");
    await waiting;
  });

  test("takes snapshots", (s3) => {
    expect(s3.bucket("shared")).toMatchSnapshot();
    (expect.soft ?? expect)(s3.index("colours")).toMatchSnapshot();
  });

  test("forgets to await a search that is right", () => {
    expect(right).toRetrieve(golden);
  });

  test("forgets to await a search that is wrong, and outlasts it", async () => {
    expect(wrong).toRetrieve(golden);
    await sleep(20);
  });

  test("forgets to await a slow search", () => {
    expect(() => sleep(20, ["green"])).toRetrieve(golden);
  });

  test("forgets to await s3.settled()", (s3) => {
    s3.on("ObjectCreated", () => Promise.reject(new Error("The thumbnailer broke")));
    s3.bucket("shared").write("photo.png", "");
    s3.settled();
  });

  test("awaits a search in every way", async (s3) => {
    await expect(right).toRetrieve(golden);
    await expect(wrong).not.toRetrieve(golden);
    await Promise.all([expect(right).toRetrieve(golden), expect(right).toRetrieve(golden)]);
    await expect(Promise.resolve(right)).resolves.toRetrieve(golden);
    await expect(expect(wrong).toRetrieve(golden)).rejects.toThrow("to reach its targets");
    const later = expect(right).toRetrieve(golden);
    await sleep(40);
    await later;
    expect(s3.settled()).toBeInstanceOf(Promise);
  });

  test("returns the assertion", () => expect(right).toRetrieve(golden));
};
