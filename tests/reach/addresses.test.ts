import { expect, test } from "vitest";
import { play, RUNNERS } from "./support.js";

test.for([...RUNNERS.map((runner) => [runner, "aws", 10]), ["vitest", "local", 7]])(
  "under %s with urls: %s, clients with no endpoint reach Bento",
  async ([runner, urls, count]) => {
    const { code, output, passed, attempts } = await play(
      runner,
      "addresses",
      { urls },
      { AWS_REGION: "eu-west-1" },
    );
    expect(code, output).toBe(0);
    expect(passed).toHaveLength(count);
    // The scenario asks for one public data set, to see that it is left alone.
    expect(attempts).toEqual(["connect s3.amazonaws.com"]);
  },
);

test("msw and nock see a request first, and what they let through reaches Bento", async () => {
  const { code, output, passed, attempts } = await play("vitest", "mocks", { urls: "aws" });
  expect(code, output).toBe(0);
  expect([passed.length, attempts]).toEqual([3, []]);
});
