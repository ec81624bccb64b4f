import { BentoError, type BucketOptions, s3, seed } from "@bento/vitest";
import { expect } from "vitest";

seed("movies.jsonl", { index: "media/movies" });
expect(s3).toHaveObject("posters/alien.png", { type: expect.any(String) });
expect(s3.bucket("posters")).not.toHaveKeys(["alien.png"]);
// @ts-expect-error A count is a number.
expect(s3.index("movies")).toHaveVectorCount("2");
// @ts-expect-error The handle is synchronous.
s3.buckets().then;

export const options: BucketOptions = { versioning: true };
export const statusOf = (error: unknown): number | undefined =>
  error instanceof BentoError ? error.status : 0;
