import { s3, seed } from "@bento/vitest";
import { expect, test } from "vitest";
import { searchMovies, uploadPoster } from "./src/app.js";

const png = Buffer.from("PNG");

seed("fixtures/movies.jsonl");
s3.createBucket("posters");

test("stores the poster", async () => {
  await uploadPoster("alien", png);
  expect(s3).toHaveObject("posters/alien.png", { type: "image/png" });
});

test("finds a film by its plot", async () => {
  expect(await searchMovies("shark terrorises a beach town")).toRankFirst("jaws");
  expect(s3).not.toHaveObject("posters/alien.png"); // the last test's write is gone
});
