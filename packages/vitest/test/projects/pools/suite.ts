import { spawnSync } from "node:child_process";
import { s3, seed } from "@bento/vitest";
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { keys, put } from "./app.js";

const objects = (key) => ({ buckets: { files: { objects: { [key]: "x" } } } });

export function defineTests(file) {
  const files = s3.bucket("files");
  const baseline = ["config", file];
  seed(objects(file));

  test("starts from its project's seed and its own file's", async () => {
    expect(s3).toHaveObject("files/config", { body: process.env.PROJECT });
    expect(await keys()).toEqual(baseline);
    expect(files.list()).toStrictEqual(baseline);
    // Large enough for a file in the temporary folder.
    await put("written", "x".repeat(100_000));
  });

  describe("a block", () => {
    seed(objects("k-seeded"));
    beforeAll(() => put("l-before-all"));
    beforeEach(() => put("n-before-each"));
    afterAll(() => expect(files.list()).toEqual([...baseline, "k-seeded", "l-before-all"]));

    describe("a block inside it", () => {
      files.write("m-written", "x");
      test("has the baselines of both", async () => {
        expect(await keys()).toEqual([...baseline, "k-seeded", "l-before-all", "m-written", "n-before-each"]);
      });
    });
  });

  let attempts = 0;
  test("a retry starts afresh", { retry: 1 }, async () => {
    expect(await keys()).toEqual(baseline);
    await put("attempt");
    expect(++attempts).toBe(2);
  });

  const arrivals = [];
  test.concurrent.for(["x", "y"])("concurrent test %s sees only its own", async (key, { expect }) => {
    await put(key);
    arrivals.push(key);
    await expect.poll(() => arrivals.length, { timeout: 100_000 }).toBe(2);
    expect(await keys()).toEqual([...baseline, key]);
    expect(files.list()).toEqual([...baseline, key]);
  });

  let release: () => void;
  let late: Promise<unknown>;
  test("leaves a request behind", () => {
    late = new Promise((resolve) => (release = resolve)).then(() => put("late"));
  });

  test("the late request is refused", async () => {
    release();
    await expect(late).rejects.toThrow('the test "leaves a request behind", which has finished');
    expect(await keys()).toEqual(baseline);
  });

  test("a blocking child reaches the running test", () => {
    files.write("for-child", "of this test");
    const script = "fetch(process.argv[1]).then((response) => response.text()).then(console.log)";
    const { stdout } = spawnSync(process.execPath, ["-e", script, files.presign("for-child")], {
      encoding: "utf8",
    });
    expect(stdout.trim()).toBe("of this test");
  });

  describe("under fake timers that outlast a test", () => {
    beforeAll(() => {
      vi.useFakeTimers({ now: new Date("2001-01-01") });
      return () => vi.useRealTimers();
    });
    test.for(["x", "y"])("test %s works", async (key) => {
      onTestFinished(() => expect(files.list()).toEqual([...baseline, key]));
      await put(key);
      expect(files.stat(key).lastModified.getFullYear()).toBeGreaterThan(2020);
    });
  });

  const withFixture = test.extend({
    // biome-ignore lint/correctness/noEmptyPattern: Vitest needs the pattern
    written: [async ({}, use) => use(await put("z-fixture")), { auto: true }],
  });
  withFixture("an automatic fixture runs inside the test", () =>
    expect(files.exists("z-fixture")).toBe(true),
  );

  test("nothing of the others is left", async () => expect(await keys()).toEqual(baseline));
}
