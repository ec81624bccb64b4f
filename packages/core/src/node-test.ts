// `node:test` with a scope for each block and test. Importing this starts the server for the test file.
import * as nodeTest from "node:test";
import type { S3Handle } from "./api/handle.js";
import { Declarations } from "./node-test/declarations.js";
import { startFile } from "./node-test/start-file.js";

export { BentoError } from "@bento/core/testing";
export type * from "./internal/types.js";

const file = startFile();
const declarations = new Declarations(file.root);

/**
 * The running test's view of S3 and S3 Vectors. Its calls are synchronous.
 *
 * @example
 * s3.createBucket("posters").write("alien.txt", "In space...");
 */
export const s3: S3Handle = file.s3;

/**
 * Loads fixtures for the file, block or test that it is called in.
 *
 * @example
 * seed("fixtures/movies.jsonl", { index: "media/movies" });
 */
export const seed: S3Handle["seed"] = (source, options) => s3.seed(source, options);

/**
 * Node's `describe`. What its body and its `before` hooks write is the baseline of the tests inside.
 *
 * @example
 * describe("posters", () => {
 *   seed("fixtures/posters");
 * });
 */
export const describe: typeof nodeTest.describe = declarations.describe(nodeTest.describe);

/**
 * Another name for `describe`.
 *
 * @example
 * suite("posters", () => {});
 */
export const suite: typeof nodeTest.describe = describe;

/**
 * Node's `before`. What it writes is the baseline of the tests in its block or file.
 *
 * @example
 * before(() => uploadPoster("alien", png));
 */
export const before: typeof nodeTest.before = declarations.hook("before", nodeTest.before);

/**
 * Node's `after`. It sees the baseline of its block or file.
 *
 * @example
 * after(() => app.close());
 */
export const after: typeof nodeTest.after = declarations.hook("after", nodeTest.after);

/**
 * Node's `beforeEach`. What it writes ends with the test.
 *
 * @example
 * beforeEach(() => uploadPoster("alien", png));
 */
export const beforeEach: typeof nodeTest.beforeEach = declarations.hook("beforeEach", nodeTest.beforeEach);

/**
 * Node's `afterEach`. It sees what the test wrote.
 *
 * @example
 * afterEach(() => assert.deepEqual(s3.bucket("temp").list(), []));
 */
export const afterEach: typeof nodeTest.afterEach = declarations.hook("afterEach", nodeTest.afterEach);

/**
 * Node's `test`. Each test, and each subtest, works on its own fork of the state around it.
 *
 * @example
 * test("stores the poster", async () => {
 *   await uploadPoster("alien", png);
 *   assert.deepEqual(s3.bucket("posters").list(), ["alien.png"]);
 * });
 */
export const test: typeof nodeTest.test = declarations.test(nodeTest.test);

/**
 * Another name for `test`.
 *
 * @example
 * it("stores the poster", () => uploadPoster("alien", png));
 */
export const it: typeof nodeTest.it = test;

/**
 * Node's `mock`, unchanged.
 *
 * @example
 * mock.method(console, "warn");
 */
export const mock: typeof nodeTest.mock = nodeTest.mock;

// As on Node's own, so that `test.describe` and `test.before` are these.
Object.assign(test, { test, it, describe, suite, before, after, beforeEach, afterEach });

/**
 * The same as `test`.
 *
 * @example
 * import test from "@bento/core/node-test";
 */
export default test;
