const { setTimeout: sleep } = require("node:timers/promises");

const golden = [{ query: "red", relevant: "red" }];
const right = async () => ["red"];
const wrong = async () => ["green"];

module.exports = ({ test, expect }) => {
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
