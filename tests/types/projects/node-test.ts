import test, { type BucketOptions, before, describe, it, s3, seed } from "@bento/core/node-test";
import { matchers } from "@bento/core/testing";

describe("a block", { concurrency: 2 }, () => {
  before(() => seed("movies.jsonl"), { timeout: 1000 });
  it.skip("a test", (context, done) => done(context.diagnostic(s3.endpoint)));
});
test("subtests", { todo: true }, (context) => context.test("inner", () => undefined));
// @ts-expect-error The options are Node's.
test("a test", { timeout: "long" }, () => undefined);

const { toHaveKeys } = matchers;
export const verdicts: { pass: boolean }[] = [
  matchers.toHaveBucket(s3, "posters"),
  toHaveKeys(s3.bucket("posters"), []),
  matchers.toRankFirst.call({ isNot: true }, [], "alien"),
];

export const options: BucketOptions = { versioning: true };
