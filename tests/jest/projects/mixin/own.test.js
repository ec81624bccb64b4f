const { s3 } = require("@bento/jest");

test.each(["a", "b"])("%s", (name) => {
  s3.bucket("files").write(name, "text");
  expect(s3.bucket("files")).toHaveKeys([name]);
  expect([globalThis.started.at(-1), globalThis.region]).toEqual([name, "mine"]);
});
