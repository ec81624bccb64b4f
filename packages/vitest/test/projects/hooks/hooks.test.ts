import { s3, seed } from "@bento/vitest";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";

const files = s3.createBucket("files");
const seen = {};
const note = (name) => {
  seen[name] = files.list().join(" ");
};

describe.concurrent("two at once", () => {
  beforeAll(() => {
    files.write("block", "x");
    return () => note("block cleanup");
  });
  beforeEach(({ task }) => {
    files.write(task.name, "x");
    return () => note(`${task.name} cleanup`);
  });
  afterEach(({ task }) => note(`${task.name} afterEach`));

  test.for(["x", "y"])("%s", (name, { onTestFailed, onTestFinished }) => {
    onTestFinished(() => note(`${name} finished`));
    onTestFailed(() => note(`${name} failed`));
    if (name === "y") throw new Error("On purpose");
  });
});

describe("a block whose afterAll throws", () => {
  beforeAll(() => void files.write("stray", "x"));
  afterAll(() => Promise.reject(new Error("On purpose")));
  test("runs", () => undefined);
});

describe("a block whose seed is missing", () => {
  seed("missing.jsonl");
  beforeAll(() => void files.write("stray", "x"));
  afterAll(() => void files.write("stray", "x"));
  test("never runs", () => undefined);
});

test("skips itself", ({ skip }) => {
  files.write("stray", "x");
  skip();
});

test("repeats afresh", { repeats: 1 }, () => {
  expect(files.list()).toEqual([]);
  files.write("stray", "x");
});

test("every hook saw the state of its own test", async () => {
  const own = (name, ...hooks) => hooks.map((hook) => [`${name} ${hook}`, `block ${name}`]);
  expect(seen).toEqual({
    "block cleanup": "block",
    ...Object.fromEntries(own("x", "cleanup", "afterEach", "finished")),
    ...Object.fromEntries(own("y", "cleanup", "afterEach", "finished", "failed")),
  });
  expect(files.list()).toEqual([]);
});
