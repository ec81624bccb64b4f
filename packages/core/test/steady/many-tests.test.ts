// BENTO_STEADY_TESTS sets the length of the run, as a multiple of 100.
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { runNode, succeeds } from "../../../../tests/support/child.js";
import { emptyFolder } from "../../../../tests/support/project.js";

const TESTS = Number(process.env.BENTO_STEADY_TESTS ?? 2000);
const timeout = 180_000 + TESTS * 200;
const script = fileURLToPath(new URL("projects/many-tests.mjs", import.meta.url));
/** In bytes, however long the run. One small body kept by one test in ten is twice this in 1,000 tests. */
const NOISE = 1_000_000;

/** What grew between the middle of a run and its end. */
async function growth(tests, ...args) {
  const temp = emptyFolder();
  const env = { TMPDIR: temp, TEMP: temp, TMP: temp };
  // Compiled code grows with use and is dropped with age, neither of which is what a test leaves behind.
  const flags = ["--expose-gc", "--no-opt", "--no-sparkplug", "--no-flush-bytecode"];
  const running = runNode([...flags, script, String(tests), ...args], { cwd: emptyFolder(), env, timeout });
  const [middle, end] = JSON.parse((await succeeds(running)).stdout);
  if (process.env.BENTO_STEADY_TESTS) console.log(args, middle, end);
  expect(middle.workers).toBeGreaterThan(1e6);
  const allowed = { workers: NOISE, testThread: NOISE, descriptors: 0, disk: 0 };
  const grown = Object.keys(allowed).filter((name) => end[name] - middle[name] > allowed[name]);
  return Object.fromEntries(grown.map((name) => [name, end[name] - middle[name]]));
}

test.for([
  ["own", "in its own Worker, as under Jest and Playwright"],
  ["hosted", "behind a host, as under Vitest"],
])("memory, descriptors and disk stay flat with a server (%s) %s", { timeout }, async ([placement]) => {
  expect(await growth(TESTS, placement)).toEqual({});
});

test("tests that never end are seen to leak", async () => {
  const grown = Object.keys(await growth(600, "own", "leak"));
  expect(grown).toEqual([
    "workers",
    "testThread",
    ...(process.platform === "win32" ? [] : ["descriptors"]),
    "disk",
  ]);
});
