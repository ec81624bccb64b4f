import { s3 } from "@bento/vitest";
import { expect, test } from "vitest";

// The smallest file, and so the last to run.
test("sees no other file", () => expect(s3.bucket("files")).toHaveKeys(["config"]));
