// For runners that tell where a block starts, and let Bento wrap a test's function.
const { keys, put } = require("./app.js");

module.exports = ({ describe, test, concurrent, baseline, expect, seed, s3 }) => {
  s3.bucket("shared").write("file.txt", "text");

  describe("outer", () => {
    seed({ buckets: { shared: { objects: { "body.txt": "text" } } } });
    baseline(() => put("outer.txt"));

    describe("inner", () => {
      baseline(() => put("inner.txt"));
      test("sees every baseline around it", async () => {
        expect(await keys()).toBe("body.txt file.txt inner.txt outer.txt seeded.txt");
      });
    });

    test("sees nothing of an inner block", async () => {
      expect(await keys()).toBe("body.txt file.txt outer.txt seeded.txt");
    });
  });

  describe("tests that run at once", () => {
    baseline(() => put("group.txt"));
    const names = ["a", "b", "c"];
    const arrivals = [];
    const allHaveWritten = Promise.all(names.map(() => new Promise((resolve) => arrivals.push(resolve))));

    for (const name of names) {
      concurrent(`${name} sees its own write alone`, async () => {
        await put(`${name}.txt`);
        arrivals.pop()();
        await allHaveWritten;
        expect(await keys()).toBe(`${name}.txt file.txt group.txt seeded.txt`);
        expect(s3.bucket("shared").list()).toEqual([`${name}.txt`, "file.txt", "group.txt", "seeded.txt"]);
      });
    }
  });

  describe("a late request", () => {
    let release;
    let late;

    test("leaves work behind", () => {
      late = new Promise((resolve) => {
        release = resolve;
      }).then(() => put("late.txt"));
    });

    test("is refused in the name of its test", async () => {
      release();
      await expect(late).rejects.toThrow(/a late request > leaves work behind", which has finished/);
      expect(await keys()).toBe("file.txt seeded.txt");
    });
  });
};
