import { s3 } from "@bento/vitest";
import { expect, test } from "vitest";
import { handler } from "../lambda/indexer.mjs";

test("an upload is indexed, with no more than the function's own role allows", async () => {
  const stack = s3.stack();
  const uploads = stack.bucket("Uploads");
  s3.on("ObjectCreated", { bucket: uploads.name }, handler);

  uploads.write("moby dick.txt", "Call me Ishmael.");
  await s3.settled();

  expect(stack.index("Pages")).toHaveVector("moby dick.txt");
  expect(stack.bucket("Receipts").json("moby dick.txt.json")).toEqual({ characters: 16 });
});
