import { expect, test } from "vitest";
import { moveToApp } from "./storage-state.js";

const APP = "http://127.0.0.1:40001";

/** Each origin stores its own name under `token`. */
function tokenOfApp(origins, baseURL) {
  const given = origins.map((origin) => ({ origin, localStorage: [{ name: "token", value: origin }] }));
  const moved = moveToApp({ cookies: [], origins: given }, APP, baseURL).origins;
  expect(moved.filter(({ origin }) => origin !== APP)).toEqual(given.filter(({ origin }) => origin !== APP));
  return moved.find(({ origin }) => origin === APP)?.localStorage.map(({ value }) => value);
}

test.for([
  ["another worker's", ["http://localhost:8080", "http://127.0.0.1:50000"], undefined, 1],
  ["the latest worker's", ["http://127.0.0.1:50000", "http://127.0.0.1:45000"], undefined, 1],
  ["the baseURL's", ["https://shop.example", "http://localhost:8080"], "https://shop.example/de/", 0],
  ["the only local one", ["https://login.example", "http://localhost:3000"], undefined, 1],
])("the app gets the storage of %s origin", ([, origins, baseURL, place]) => {
  expect(tokenOfApp(origins, baseURL)).toEqual([origins[place]]);
});

test("the app gets nothing of other sites and services", () => {
  expect(tokenOfApp(["https://login.example"])).toBeUndefined();
  expect(tokenOfApp(["http://localhost:8080"], "http://localhost:3000")).toBeUndefined();
});

test("only the cookies of local hosts and of the baseURL are copied", () => {
  const cookies = ["localhost", ".shop.example", "login.example"].map((domain) => ({ name: domain, domain }));
  const moved = moveToApp({ cookies, origins: [] }, APP, "https://shop.example").cookies;
  const names = moved.filter(({ domain }) => domain === "127.0.0.1").map(({ name }) => name);
  expect(names).toEqual(["localhost", ".shop.example"]);
});
