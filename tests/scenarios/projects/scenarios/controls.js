const { put } = require("./app.js");

const YEAR = 365 * 86_400_000;
const yearsAhead = (s3) => Math.round(Math.abs(s3.clock.now() - Date.now()) / YEAR);
const outcomes = (s3) => s3.requests().map(({ key, status }) => `${key} ${status}`);

module.exports = ({ describe, test, concurrent, baseline, expect }) => {
  const heard = [];

  /** Leaves a fault, a handler and a moved clock behind. */
  async function meddle(s3, name, years, othersAreReady) {
    const own = [];
    s3.fail({ key: `${name}.txt`, error: "AccessDenied" });
    s3.clock.advance(years * YEAR, { wait: false });
    s3.on("ObjectCreated", { suffix: ".txt" }, async ({ Records }) => {
      own.push(Records[0].s3.object.key);
      heard.push(name);
      await put("by-handler");
    });
    await othersAreReady?.();
    const other = name === "a" ? "b" : "a";
    await expect(put(`${name}.txt`)).rejects.toMatchObject({ name: "AccessDenied" });
    await put(`${other}.txt`);
    await s3.settled();
    expect(own).toEqual([`${other}.txt`]);
    expect(outcomes(s3)).toEqual([`${name}.txt 403`, `${other}.txt 200`, "by-handler 200"]);
    expect(yearsAhead(s3)).toBe(years);
  }

  test("sets a fault, a handler and the clock", (s3) => meddle(s3, "a", 1));

  test("has none of them", async (s3) => {
    heard.length = 0;
    expect(s3.policy().Statement).toEqual([]);
    await put("a.txt");
    await s3.settled();
    expect([outcomes(s3), heard, yearsAhead(s3)]).toEqual([["a.txt 200"], [], 0]);
  });

  describe("in a baseline", () => {
    baseline((s3) => {
      s3.fail({ error: "AccessDenied", times: 1 });
      s3.on("ObjectCreated", { suffix: ".txt" }, () => put("by-handler"));
    });

    for (const turn of ["first", "second"]) {
      test(`they start afresh for the ${turn} test`, async (s3) => {
        await put("a.txt").catch(() => put("a.txt"));
        await s3.settled();
        expect(outcomes(s3)).toEqual(["a.txt 403", "a.txt 200", "by-handler 200"]);
      });
    }
  });

  // Playwright runs one test at a time in a worker.
  if (!concurrent) return;
  describe("at once", () => {
    const arrivals = [];
    const bothAreReady = Promise.all([1, 2].map(() => new Promise((resolve) => arrivals.push(resolve))));
    const meet = () => {
      arrivals.pop()();
      return bothAreReady;
    };
    concurrent("a has its own", (s3) => meddle(s3, "a", 1, meet));
    concurrent("b has its own", (s3) => meddle(s3, "b", 2, meet));
  });
};
