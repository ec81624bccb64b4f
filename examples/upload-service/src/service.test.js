const { once } = require("node:events");
const { s3 } = require("@bento/jest");
const { createService } = require("./service.js");

const uploads = s3.createBucket("uploads");
uploads.write("ada/notes.txt", "The engine weaves patterns.");

const service = createService();
beforeAll(() => once(service.listen(0, "127.0.0.1"), "listening"));
afterAll(() => service.close());

const send = (path, options) => fetch(`http://127.0.0.1:${service.address().port}${path}`, options);

test("stores an upload under its user", async () => {
  await send("/users/ada/files/plan.md", {
    method: "PUT",
    body: "# Plan",
    headers: { "content-type": "text/markdown" },
  });
  expect(s3).toHaveObject("uploads/ada/plan.md", { body: "# Plan", type: "text/markdown" });
});

test("never overwrites a file", async () => {
  const response = await send("/users/ada/files/notes.txt", { method: "PUT", body: "Something else" });
  expect(response.status).toBe(409);
  expect(uploads).toHaveKeys(["ada/notes.txt"]); // the last test's upload is gone
  expect(uploads.text("ada/notes.txt")).toBe("The engine weaves patterns.");
});

test("redirects a download to a link that works", async () => {
  const response = await send("/users/ada/files/notes.txt");
  expect(response.redirected).toBe(true);
  expect(await response.text()).toBe("The engine weaves patterns.");
});

describe("with a second user", () => {
  beforeAll(() => {
    uploads.write("adam/todo.txt", "Name the animals.");
  });

  test("removes one user's files and no others", async () => {
    await send("/users/ada/files", { method: "DELETE" });
    expect(uploads).toHaveKeys(["adam/todo.txt"]);
  });
});
