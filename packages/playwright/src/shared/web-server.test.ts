import { expect, test } from "vitest";
import { sharedWebServer } from "./web-server.js";

test("puts Bento first, and keeps the apps' own NODE_OPTIONS", () => {
  const entries = sharedWebServer([
    { command: "api", env: { NODE_OPTIONS: "--no-warnings" } },
    { command: "web" },
  ]);
  expect(entries.map(({ name, command }) => name ?? command)).toEqual(["Bento", "api", "web"]);
  expect(entries[1].env.NODE_OPTIONS).toMatch(/^--require ".*preload\.js" --no-warnings$/);
});

test("refuses to reuse an app that it did not start", () => {
  expect(() => sharedWebServer({ command: "npm start", reuseExistingServer: true })).toThrow(
    "Remove `reuseExistingServer` from the entry given to sharedWebServer().",
  );
});
