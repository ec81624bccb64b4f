import { interleave } from "./measure.mjs";
import { MARK, split } from "./project.mjs";
import { judge, show } from "./report.mjs";

const TESTS = 300;

/** A file's tests. `fixtures` is their parameter, and `check` an expression that has to be true. */
export function manyTests(fixtures, check) {
  return `for (let n = 0; n < ${TESTS}; n++) test("test " + n, async (${fixtures}) => {
  if (!(${check})) throw new Error("The check failed.");
  ${MARK}
});`;
}

/** Holds only where each test starts with no bucket. It makes two calls of the handle. */
export const IS_ISOLATED = 's3.buckets().length === 0 && s3.createBucket("posters")';

/** Compares runs of one worker `without` the plugin and with it. */
export async function judgeRunner(runner, { without, bento }) {
  const ms = await interleave(
    { without: async () => split(await without(), TESTS), bento: async () => split(await bento(), TESTS) },
    { rounds: 7 },
  );
  judge(`added to a ${runner} test`, ms.bento.each - ms.without.each, " ms", { atMost: 1 });
  judge(`added to a ${runner} worker`, ms.bento.once - ms.without.once, " ms", { atMost: 100 });
  show("ms a test", { without: ms.without.each, bento: ms.bento.each });
  show("ms once a run", { without: ms.without.once, bento: ms.bento.once });
}
