import { s3 } from "@bento/vitest";
import { expect, inject, test } from "vitest";
import { check } from "../set-up.cjs";

test.for([1, 2])("test %i starts from the set-up", () => check(s3, expect));

test("a server that the set-up left running is told why it cannot be served", async () => {
  expect(await (await fetch(inject("app"))).text()).toContain(
    "This call comes from code that the global set-up left running",
  );
});
