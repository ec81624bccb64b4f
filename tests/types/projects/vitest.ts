import { BentoError, type BucketOptions, s3, seed } from "@bento/vitest";
import { expect } from "vitest";

seed("movies.jsonl", { index: "media/movies" });
expect(s3).toHaveObject("posters/alien.png", { type: expect.any(String) });
expect(s3.bucket("posters")).not.toHaveKeys(["alien.png"]);
// @ts-expect-error A count is a number.
expect(s3.index("movies")).toHaveVectorCount("2");
// @ts-expect-error The handle is synchronous.
s3.buckets().then;

const search = async (_: string) => ["jaws"];
expect(search).toRetrieve("golden.jsonl") satisfies Promise<void>;
// @ts-expect-error An index is judged at once.
expect(s3.index("movies")).toRetrieve("golden.jsonl").then;
// @ts-expect-error So is a ranking.
expect(["jaws"]).toRankFirst("jaws").then;

expect(search("shark")).resolves.toRankFirst("jaws") satisfies Promise<void>;
expect(search("shark")).resolves.not.toRankWithin("alien", 3) satisfies Promise<void>;
// @ts-expect-error The depth is missing.
expect(search("shark")).resolves.toRankWithin("alien");

expect.poll(() => s3).toHaveObject("posters/alien.png") satisfies Promise<void>;
expect.poll(() => s3).not.toHaveObject("posters", "alien.png", { type: "image/png" }) satisfies Promise<void>;
// @ts-expect-error A key is no number.
expect.poll(() => s3).toHaveObject(7);

expect.soft(s3).toHaveObject("posters/alien.png");
expect.soft(search).toRetrieve("golden.jsonl") satisfies Promise<void>;
// @ts-expect-error A count is a number.
expect.soft(s3.index("movies")).toHaveVectorCount("2");

export const options: BucketOptions = { versioning: true };
export const statusOf = (error: unknown): number | undefined =>
  error instanceof BentoError ? error.status : 0;
