import assert from "node:assert/strict";
import { test as nodesOwn } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import test, { after, afterEach, before, beforeEach, describe, it, s3, suite } from "@bento/core/node-test";

const files = s3.createBucket("files");
const write = (key) => void files.write(key, "text");
const has = (...keys) => assert.deepEqual(files.list(), keys);
const hasOnlyItsOwn = (context) => {
  write(context.name);
  has(context.name);
};

test("with options", { timeout: 120_000 }, hasOnlyItsOwn);
test(function namedByItsFunction(context) {
  hasOnlyItsOwn(context);
});
test({ skip: false }, hasOnlyItsOwn);
test("with a callback", (context, done) => {
  setTimeout(() => done(hasOnlyItsOwn(context)), 1);
});
test.todo("to do", () => write("stray"));
test.skip("skipped", () => write("stray"));
nodesOwn("declared by Node's own", hasOnlyItsOwn);

test("with subtests", { concurrency: true }, async (parent) => {
  write("parent");
  parent.beforeEach(({ name }) => write(`${name}-hook`));
  parent.after(() => has("parent"));
  const subtest = async (context) => {
    write(context.name);
    await sleep(5);
    context.after(() => has(context.name, `${context.name}-hook`, "parent"));
  };
  await Promise.all([parent.test("a", subtest), parent.test("b", subtest)]);
});

suite("an asynchronous body", async () => {
  write("body");
  await undefined;
  write("later");
  test.before((_, done) => done(write("hook")));
  it("has its baseline", () => has("body", "hook", "later"));
});

describe("blocks at once", { concurrency: true }, () => {
  beforeEach(({ name }) => write(`each-${name}`));
  for (const block of ["a", "b"]) {
    describe(block, () => {
      before(() => write(block));
      after(() => has(block));
      afterEach(({ name }) => has(block, `each-${name}`));
      for (const name of ["x", "y"]) it(name, () => sleep(5));
    });
  }
});

for (const turn of ["first", "second"]) {
  describe("one name", () => {
    before(() => write(turn));
    it("twice", () => has(turn));
  });
}

test("nothing is left", () => has());
