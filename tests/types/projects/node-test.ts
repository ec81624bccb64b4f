import test, { type BucketOptions, before, describe, it, s3, seed } from "@bento/core/node-test";

describe("a block", { concurrency: 2 }, () => {
  before(() => seed("movies.jsonl"), { timeout: 1000 });
  it.skip("a test", (context, done) => done(context.diagnostic(s3.endpoint)));
});
test("subtests", { todo: true }, (context) => context.test("inner", () => undefined));
// @ts-expect-error The options are Node's.
test("a test", { timeout: "long" }, () => undefined);

export const options: BucketOptions = { versioning: true };
