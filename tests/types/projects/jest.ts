/// <reference types="jest" />
import { BentoError, type BucketOptions, s3, seed, withBento } from "@bento/jest";
import JsdomEnvironment from "@bento/jest/jsdom";
import { expect as imported } from "@jest/globals";
import { TestEnvironment } from "jest-environment-node";

seed("movies.jsonl", { index: "media/movies" });

expect(s3).toHaveObject("posters/alien.png", { type: expect.any(String) });
// @ts-expect-error A count is a number.
expect(s3.index("movies")).toHaveVectorCount("2");

imported(s3).not.toHaveObject("posters", "alien.png", { type: imported.any(String) });
imported(async (_: string) => ["jaws"]).toRetrieve("golden.jsonl") satisfies Promise<void>;
// @ts-expect-error A count is a number.
imported(s3.index("movies")).toHaveVectorCount("2");

const found = Promise.resolve(["jaws"]);
expect(found).resolves.toRankFirst("jaws") satisfies Promise<void>;
expect(Promise.resolve(s3)).resolves.not.toHaveObject("posters/alien.png") satisfies Promise<void>;
imported(found).resolves.toRankFirst("jaws") satisfies Promise<void>;
imported(Promise.resolve(s3)).resolves.not.toHaveObject("posters/alien.png") satisfies Promise<void>;
// @ts-expect-error The depth is missing.
expect(found).resolves.toRankWithin("alien");
// @ts-expect-error The depth is missing.
imported(found).resolves.toRankWithin("alien");

export const jsdom: new (...args: never[]) => object = JsdomEnvironment;

export class Environment extends withBento(TestEnvironment) {
  override async setup() {
    await super.setup();
    this.global.ready = true;
  }
}

export const options: BucketOptions = { versioning: true };
export const statusOf = (error: unknown): number | undefined =>
  error instanceof BentoError ? error.status : 0;
