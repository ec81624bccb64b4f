import { createRequire } from "node:module";
import { s3, seed } from "@bento/vitest";
import { afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";

export function declare() {
  createRequire(import.meta.url)(process.env.SCENARIO)({
    describe,
    expect,
    seed,
    s3,
    test: (title, body) => test(title, () => body(s3)),
    concurrent: (title, body) => test.concurrent(title, () => body(s3)),
    retried: (title, body) => test(title, { retry: 1 }, ({ task }) => body(s3, task.result.retryCount)),
    baseline: (body) => beforeAll(async () => void (await body(s3))),
    beforeEach: (body) => beforeEach(async () => void (await body(s3))),
    afterEach: (body) => afterEach(() => body(s3)),
  });
}
