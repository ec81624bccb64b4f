// Two files run this in one worker, so each test also shows that the file before left nothing.
const { execFileSync } = require("node:child_process");
const { keys, put } = require("./app.js");

module.exports = ({ describe, test, retried, baseline, beforeEach, afterEach, expect, seed }) => {
  for (const turn of ["once", "again"]) {
    test(`starts from the config's seed, ${turn}`, async (s3) => {
      expect(await keys()).toBe("seeded.txt");
      expect(s3.buckets()).toEqual(["shared"]);
      expect(s3.bucket("shared").text("seeded.txt")).toBe("From the config");
      expect(s3.index("colours").list()).toEqual(["green", "red"]);

      await put("written.txt");
      await put("seeded.txt", "Changed");
      s3.createBucket("extra");
      s3.index("colours").delete("red");
      seed({ buckets: { more: {} } });
      await expect(s3).toHaveObject("shared/written.txt", { body: "text" });
      await expect(s3).toHaveBucket("more");
      expect(s3.index("colours").query([1, 0, 0])).toRankFirst("green");
    });
  }

  test("takes the writes of a child process", async (s3) => {
    execFileSync(process.execPath, ["-e", 'require("./app.js").put("child.txt")'], { cwd: __dirname });
    await expect(s3.bucket("shared")).toHaveKeys(["child.txt", "seeded.txt"]);
  });

  describe("a block with a baseline", () => {
    baseline(async (s3) => {
      s3.bucket("shared").write("by-handle.txt", "text");
      await put("by-sdk.txt");
    });

    for (const turn of ["once", "again"]) {
      test(`starts from the block's baseline, ${turn}`, async (s3) => {
        expect(await keys()).toBe("by-handle.txt by-sdk.txt seeded.txt");
        s3.bucket("shared").delete("by-sdk.txt");
      });
    }

    test("resets to the baseline, and restores a snapshot", async (s3) => {
      await put("kept.txt");
      const snapshot = s3.snapshot();
      s3.reset();
      expect(await keys()).toBe("by-handle.txt by-sdk.txt seeded.txt");
      s3.restore(snapshot);
      expect(await keys()).toContain("kept.txt");
    });
  });

  describe("a block with hooks", () => {
    beforeEach(() => put("before.txt"));
    afterEach(async () => {
      expect(await keys()).toBe("before.txt during.txt seeded.txt");
      await put("after.txt");
    });

    for (const turn of ["once", "again"]) {
      test(`shares its state with its hooks alone, ${turn}`, async () => {
        expect(await keys()).toBe("before.txt seeded.txt");
        await put("during.txt");
      });
    }
  });

  retried("starts afresh when it is retried", async (_, attempt) => {
    expect(await keys()).toBe("seeded.txt");
    await put("attempt.txt");
    expect(attempt).toBe(1);
  });
};
