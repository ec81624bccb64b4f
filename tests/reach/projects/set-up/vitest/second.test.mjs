import { s3 } from "@bento/vitest";
import { expect, test } from "vitest";
import { check } from "../set-up.cjs";

test("so does another worker", () => check(s3, expect));
