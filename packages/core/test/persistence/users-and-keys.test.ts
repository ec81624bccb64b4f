import { expect, test } from "vitest";
import { defaultKey } from "../../src/engine/access-keys.js";
import { open, tempFolder } from "./support.js";

test("only a user's own password is accepted, also after a restart", async () => {
  const folder = tempFolder();
  const first = await open(folder);
  await first.engine.command("user.create", { name: "__proto__", password: "correct horse" });
  await first.close();

  const { engine } = await open(folder);
  const verify = (name, password) => engine.command("user.verify", { name, password });
  expect(await verify("__proto__", "correct horse")).toBe(true);
  expect(await verify("__proto__", "wrong horse")).toBe(false);
  expect(await verify("nobody", "correct horse")).toBe(false);
  expect(await engine.command("user.list", undefined)).toEqual([
    { name: "__proto__", createdAt: expect.any(Number) },
  ]);
});

test.each([
  ["user.create", { name: "two words" }, '"two words" cannot name a user.'],
  ["user.create", { name: "ana", password: "short" }, "Use at least 8 characters."],
  ["key.create", { user: "nobody" }, 'There is no user "nobody".'],
  ["key.create", { policy: { Statement: { Effect: "Maybe" } } }, "The key's policy is not valid"],
  ["key.create", { policy: null }, "The key's policy is not valid"],
  ["key.revoke", { accessKeyId: "UNKNOWN" }, 'There is no access key "UNKNOWN".'],
  ["key.revoke", { accessKeyId: "CONFIGURED" }, 'comes from the "credentials" option'],
])("%s refuses %j", async (command, input, message) => {
  const credentials = [{ accessKeyId: "CONFIGURED", secretAccessKey: "secret" }];
  const { engine } = await open(undefined, {}, { credentials });
  await expect(engine.command(command, input)).rejects.toThrow(message);
});

test("clients are given a live key with full rights before a limited one", async () => {
  const { engine, store } = await open(undefined);
  const limited = await engine.command("key.create", { readOnly: true });
  const full = await engine.command("key.create", {});
  expect(defaultKey(engine.options, store).accessKeyId).toBe(full.accessKeyId);
  await engine.command("key.revoke", { accessKeyId: full.accessKeyId });
  expect(defaultKey(engine.options, store).accessKeyId).toBe(limited.accessKeyId);
});

test("a changed password, and a deleted user's, no longer works", async () => {
  const { engine } = await open(tempFolder());
  const works = (password) => engine.command("user.verify", { name: "ana", password });
  const first = await engine.command("user.create", { name: "ana" });
  const second = await engine.command("user.setPassword", { name: "ana" });
  expect([await works(first.password), await works(second.password)]).toEqual([false, true]);
  await engine.command("user.delete", { name: "ana" });
  expect(await works(second.password)).toBe(false);
});
