import {
  BentoError,
  type BentoTestOptions,
  type BentoWorkerOptions,
  type BucketOptions,
  expect,
  type S3Handle,
  s3,
  sharedWebServer,
  test,
} from "@bento/playwright";
import { test as base, expect as baseExpect, defineConfig, mergeExpects, mergeTests } from "@playwright/test";

base.extend({ s3 })("alone", async ({ s3, page }) => {
  s3.buckets() satisfies string[];
  page.url() satisfies string;
  // @ts-expect-error The handle is typed.
  s3.noSuchMember;
});

// @ts-expect-error The fixture is not on a test that was never given it.
base("without", ({ s3 }) => s3);

base.extend<{ count: number }>({ s3, count: ({ s3 }, use) => use(s3.buckets().length) })(
  "beside",
  (given) => {
    given.count satisfies number;
    given.s3 satisfies S3Handle;
  },
);

base.extend<{ s3: string }>({ s3: ({ baseURL }, use) => use(`${baseURL}`) })("a namesake", ({ s3 }) => {
  s3 satisfies string;
});

// A project's fixtures file exports these, so their types must have names.
export const lone = base.extend({ s3 });
export const merged = mergeTests(test, base.extend<{ user: string }>({ user: "ada" }));
const mergedExpect = mergeExpects(expect, baseExpect);

merged("merged", async ({ s3, user }) => {
  mergedExpect(s3).toHaveObject("posters", user) satisfies Promise<void>;
  await expect(s3).not.toHaveObject("posters/alien.png", { type: expect.any(String) });
  await expect(s3).toHaveBucket("posters", { timeout: 100 });
  await expect(s3).toHaveObject("posters/alien.png", { timeout: 100 });
  await expect(s3).toHaveObject("posters", "alien.png", { size: 8, timeout: 100 });
  await expect(s3.bucket("posters")).toHaveKeys([], { prefix: "tmp/" }, { timeout: 100 });
  await expect(s3.index("movies")).not.toHaveNearDuplicates({ maxDistance: 0, timeout: 100 });
  // @ts-expect-error A timeout is a number.
  await expect(s3).toHaveChanged({ timeout: "1s" });
  // @ts-expect-error A ranking is judged at once.
  expect(["jaws"]).toRankFirst("jaws").then;
  // @ts-expect-error A count is a number.
  await expect(s3.index("movies")).toHaveVectorCount("2");

  expect.soft(s3).toHaveObject("posters/alien.png") satisfies Promise<void>;
  await expect(Promise.resolve(["jaws"])).resolves.toRankFirst("jaws");
  await expect.poll(() => ["jaws"]).not.toRankWithin("alien", 3);
  // @ts-expect-error The depth is missing.
  await expect.poll(() => ["jaws"]).toRankWithin("alien");
  // @ts-expect-error The depth is missing.
  await expect(Promise.resolve(["jaws"])).resolves.toRankWithin("alien");
  // @ts-expect-error A count is a number.
  await expect.soft(s3.index("movies")).toHaveVectorCount("2");
});

test.use({ s3Seed: "movies.jsonl" });
test.use({ s3Seed: (s3) => s3.createBucket("posters") });
test.use({ s3Seed: { setup: (s3) => s3.createBucket("posters") }, locale: "de" });
test.use({ baseURL: ({ locale }, use) => use(`http://localhost/${locale}`) });
merged.use({ s3Seed: { setup: (s3) => s3.createBucket("posters") } });
// @ts-expect-error An app needs a command.
test.use({ app: {} });

defineConfig<BentoTestOptions, BentoWorkerOptions>({
  use: { app: { command: "npm start" }, bento: { reset: "file" }, s3Seed: ["a.jsonl", "b.jsonl"] },
});
defineConfig({ webServer: sharedWebServer({ command: "npm start", port: 3000 }) });

export const options: BucketOptions = { versioning: true };
export const statusOf = (error: unknown): number | undefined =>
  error instanceof BentoError ? error.status : 0;
