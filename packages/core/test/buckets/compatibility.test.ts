import { readFileSync } from "node:fs";
import * as sdk from "@aws-sdk/client-s3";
import { expect, test } from "vitest";
import { s3Service } from "../../src/s3/service.js";

const page = readFileSync(new URL("../../../../docs/reference/compatibility.md", import.meta.url), "utf8");

function documented(statuses) {
  const rows = page.matchAll(/^\|[^|]*\| *(Works|Stored|Unsupported) *\|(.*)\|$/gm);
  return [...rows]
    .flatMap(([, status, names]) => (statuses.includes(status) ? names.match(/\w+/g) : []))
    .sort();
}

test("the page has every operation of the SDK, once", () => {
  const operations = Object.keys(sdk).flatMap((name) => /^([A-Z]\w+)Command$/.exec(name)?.[1] ?? []);
  expect(documented(["Works", "Stored", "Unsupported"])).toEqual(
    [...operations, "PostObject", "PreflightRequest"].sort(),
  );
});

test("the page and the router agree on what is served", () => {
  expect(documented(["Works", "Stored"])).toEqual([...s3Service.operations()].sort());
});
