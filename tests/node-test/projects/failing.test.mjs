import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { after, before, describe, s3, seed, test } from "@bento/core/node-test";

const files = s3.createBucket("files");
const stray = () => void files.write("stray", "text");
const fail = () => Promise.reject(new Error("On purpose"));

test("fails", () => {
  files.write("evidence", "text");
  return fail();
});

test("has a hook that fails", (context) => {
  stray();
  context.after(fail);
});

test("times out", { timeout: 1 }, (context) => {
  stray();
  return sleep(120_000, undefined, { signal: context.signal });
});

describe("a block whose after fails", () => {
  before(stray);
  after(fail);
  test("runs", () => undefined);
});

describe("a block whose seed is missing", () => {
  seed("missing.jsonl");
  after(stray);
  test("never runs", () => undefined);
});

test("nothing is left, even for a request that has no scope of its own", () => {
  const script = "fetch(process.argv[1]).then((response) => response.text()).then(console.log)";
  files.write("own", "of this test");
  assert.equal(
    String(execFileSync(process.execPath, ["-e", script, files.presign("own")])),
    "of this test\n",
  );
  assert.deepEqual(files.list(), ["own"]);
});
