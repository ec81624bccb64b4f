import { s3 } from "@bento/vitest";
import { expect, test } from "vitest";
import { deleteAvatar, saveAvatar } from "../src/avatars.js";

test("an avatar has the URL that it has in production", async () => {
  const url = await saveAvatar("ada", "PNG");

  expect(url).toBe("https://avatars.s3.eu-west-1.amazonaws.com/users/ada.png");
  expect(await (await fetch(url)).text()).toBe("PNG");
});

test("an avatar is deleted by its URL", async () => {
  const url = await saveAvatar("zoë m", "PNG");
  expect(s3).toHaveObject("avatars/users/zoë m.png");

  await deleteAvatar(url);

  expect(s3.bucket("avatars")).toHaveObjectCount(0);
});
