const { setTimeout: sleep } = require("node:timers/promises");
const { s3 } = require("@bento/jest");

const files = s3.createBucket("files");
let running = 0;

for (const block of ["a", "b", "c"]) {
  describe(block, () => {
    beforeAll(async () => {
      await sleep(5);
      files.write(`${block}-baseline`, "text");
    });
    beforeEach(() => sleep(1));
    beforeEach(() => void files.write("hook", "text"));

    test.concurrent.each([1, 2, 3])("%d sees its block's baseline and its own write", async (own) => {
      expect(++running).toBeLessThanOrEqual(2);
      files.write(`own-${own}`, "text");
      await sleep(5);
      running--;
      expect(files.list()).toEqual([`${block}-baseline`, `own-${own}`]);
    });

    test.concurrent
      .skip("is skipped", () => files.write("skipped", "text"));

    test("one beside them has its hooks to itself", () => {
      expect(files.list()).toEqual([`${block}-baseline`, "hook"]);
    });
  });
}

test.concurrent("fails", async () => {
  files.write("evidence", "text");
  throw new Error("On purpose");
});
