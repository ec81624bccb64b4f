import { s3, seed } from "@bento/vitest";
import { expect, test } from "vitest";
import { searchMovies } from "../src/movies.js";
import { uploadPoster } from "../src/posters.js";

const png = Buffer.from([0x89, 0x50, 0x4e, 0x47]);

seed("fixtures/movies.jsonl", { index: "media/movies" });
s3.createBucket("posters");

test("stores the poster", async () => {
  await uploadPoster("alien", png);
  expect(s3).toHaveObject("posters/alien.png", { type: "image/png" });
});

test("finds a film by its plot", async () => {
  expect(await searchMovies("shark terrorises a beach town")).toRankFirst("jaws");
  expect(s3).not.toHaveObject("posters/alien.png"); // the last test's write is gone
});
