import { s3 } from "@bento/jest";

s3.createBucket("files").write("a.txt", "text");

test("has typed matchers", () => {
  expect(s3).toHaveObject("files/a.txt", { size: 4 });
  // @ts-expect-error A size is a number.
  expect(() => expect(s3).toHaveObject("files/a.txt", { size: "4" })).toThrow("a whole number");
});
