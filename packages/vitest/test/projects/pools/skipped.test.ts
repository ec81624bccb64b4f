import { s3 } from "@bento/vitest";
import { test } from "vitest";

// No hook runs for a file whose tests are all skipped, yet this must not reach the next file.
s3.bucket("files").write("from-skipped-file", "x");

test.skip("is skipped", () => undefined);
