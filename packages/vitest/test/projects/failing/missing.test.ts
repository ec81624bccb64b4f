import { seed } from "@bento/vitest";
import { test } from "vitest";

seed("fixtures/nowhere.jsonl");

test("never runs", () => undefined);
