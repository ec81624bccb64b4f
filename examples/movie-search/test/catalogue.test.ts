import { s3, seed } from "@bento/vitest";
import { beforeAll, describe, expect, test } from "vitest";
import { addMovie, searchMovies } from "../src/movies.js";
import { findPoster } from "../src/posters.js";

seed("fixtures/movies.jsonl", { index: "media/movies" });

test("keeps to the genre that was asked for", async () => {
  const found = await searchMovies("shark terrorises a beach town", { genre: "comedy" });
  expect(found).toHaveLength(5);
  for (const movie of found) expect(movie.genres).toContain("comedy");
});

describe("once a film has been added", () => {
  beforeAll(() =>
    addMovie({
      key: "paddington",
      title: "Paddington",
      year: 2014,
      genres: ["comedy", "family"],
      plot: "A bear from Peru who lives on marmalade is taken in by a London family.",
    }),
  );

  test("it is stored with its details", () => {
    expect(s3.index("movies")).toHaveVector("paddington", { metadata: { year: 2014 } });
  });

  test("a search finds it", async () => {
    expect(await searchMovies("a bear who loves marmalade")).toRankFirst("paddington");
  });
});

test("the added film has gone with its block", () => {
  expect(s3.index("movies")).not.toHaveVector("paddington");
});

describe("posters", () => {
  seed({ buckets: { posters: { objects: { "jaws.png": "a fin" } } } });

  test("gives the poster of a film that has one", async () => {
    expect(new TextDecoder().decode(await findPoster("jaws"))).toBe("a fin");
  });

  test("gives nothing for a film that has none", async () => {
    expect(await findPoster("alien")).toBeUndefined();
  });
});
