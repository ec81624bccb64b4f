import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inlineProject } from "../support/project.js";
import { runOffline } from "./support.js";

const FIXES =
  'but what a test writes ends with it.\n    Make it in a beforeAll (under Playwright, in s3Seed), or set reset: "file" if these tests build on each other.';

test("a failure says what isolation did, and BENTO_DEBUG how each request was routed", async () => {
  const project = inlineProject({
    "bento.config.yaml": "saveFailures: false\nseed: { buckets: { shared: { objects: { seeded.txt: x } } } }",
    "vitest.config.mjs": 'export default { test: { globalSetup: "@bento/vitest", testTimeout: 120_000 } };',
    "reports.test.mjs": readFileSync(new URL("projects/reports.test.mjs", import.meta.url), "utf8"),
  });
  const { output, passed, errorOf } = await runOffline("vitest", project, { env: { BENTO_DEBUG: "1" } });
  expect(passed, output).toEqual(["starts a flusher", "sets the fixture up"]);

  expect(errorOf("counts on the flusher").replace(/\d+ times/, "N times")).toContain(
    `Calls that failed during this test, as they belong to no running test:
  PutObject shared/log.txt, of the finished test "starts a flusher" (N times)
  Hint: A timer, queue or connection belongs to the test that started it. Start it at the top of the file or in a beforeAll, or else await or stop it before that test ends.`,
  );
  expect(errorOf("counts on the bucket")).toContain(
    `Hint: The earlier test "starts a flusher" made the bucket "memoised", ${FIXES}`,
  );
  expect(errorOf("counts on the object")).toContain(
    `Hint: The earlier test "starts a flusher" made "shared/report.pdf", ${FIXES}`,
  );
  expect(errorOf("counts on the object through the handle")).toContain(
    'The earlier test "starts a flusher" made "shared/report.pdf"',
  );
  expect(errorOf("counts on the fixture")).toContain(
    'The earlier test "sets the fixture up" made "shared/fixture.txt"',
  );
  expect(output).toContain("The fixture's teardown sees seeded.txt.");
  expect(errorOf("has a client for another port")).toMatch(
    /A request signed for S3 went to 127\.0\.0\.1:\d+, which is not Bento\./,
  );
  expect(errorOf("parses a Location")).toContain(
    'which is no valid URL. Set urls: "aws", and the app sees the URLs that it sees in production.',
  );

  expect(output).toMatch(
    /\[bento\] http:\/\/127\.0\.0\.1:\d+\/shared\/report\.pdf: sent to Bento's own address, in test-/,
  );
  expect(output).toMatch(
    /\[bento\] PutObject shared\/report\.pdf at [\d.:]+ -> 200, in the test "starts a flusher" \(test-\S+\), by its scope header/,
  );
});
